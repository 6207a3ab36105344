<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="owlboard_library.EditorPage">
        <form class="o_room_editor col-lg-6 mx-auto p-4 border rounded bg-view" novalidate="" t-on-submit.prevent="() => this.save()">
            <t t-set="form" t-value="this.form"/>
            <t t-call="owlboard_library.Input"><t t-set="name" t-value="'name'"/><t t-set="label">Title</t></t>
            <t t-call="owlboard_library.Input"><t t-set="name" t-value="'slug'"/><t t-set="label">Slug</t></t>
            <t t-call="owlboard_library.Input"><t t-set="name" t-value="'year'"/><t t-set="label">Year</t></t>
            <t t-call="owlboard_library.Input"><t t-set="name" t-value="'blurb'"/><t t-set="label">Blurb</t></t>
            <p t-if="form.submitError" class="text-danger" role="alert" t-out="form.submitError"/>
            <button class="btn btn-primary me-1" t-att-disabled="form.submitting or !form.dirty">Save</button>
            <Link to="{ name: 'room.book', params: this.props.route.params }" class="'btn btn-secondary'">Cancel</Link>
        </form>
    </t>
</templates>
