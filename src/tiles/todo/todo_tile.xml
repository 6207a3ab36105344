<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="web_owlboard.TodoTile">
        <div t-if="!this.isSaved" class="o_owlboard_notice">Once the board is saved, each viewer has a list of their own here.</div>
        <div t-elif="!this.state.todos" class="o_owlboard_notice" role="status">The list could not be loaded yet.</div>
        <t t-else="">
            <form class="o_owlboard_todo_form d-flex gap-2 d-print-none" t-on-submit.prevent="this.add">
                <input t-ref="input" type="text" class="o_input" maxlength="500" placeholder="Add a to-do, for your eyes only" aria-label="New to-do"/>
                <button type="submit" class="o_owlboard_link o_owlboard_see_all flex-shrink-0">Add</button>
            </form>
            <ul t-if="this.shown.length" class="o_owlboard_todos o_owlboard_scroller list-unstyled">
                <li t-foreach="this.shown" t-as="todo" t-key="todo.id" class="o_owlboard_row d-flex align-items-start gap-2 rounded">
                    <CheckBox className="'flex-grow-1 min-w-0'" value="todo.done" onChange="(done) => this.tick(todo, done)">
                        <span class="text-break" t-att-class="{ o_owlboard_todo_done: todo.done }" t-out="todo.name"/>
                    </CheckBox>
                    <button class="o_owlboard_todo_delete o_owlboard_tile_button d-print-none" t-att-aria-label="this.deleteLabel(todo)" t-on-click="() => this.remove(todo)">
                        <i class="fa fa-trash-o" aria-hidden="true"/>
                    </button>
                </li>
            </ul>
            <div t-else="" class="o_owlboard_notice">
                <t t-if="this.state.filter === 'done'">Nothing is done yet</t>
                <t t-else="">Nothing to do</t>
            </div>
            <div class="o_owlboard_todo_filters o_owlboard_quiet d-flex gap-1" role="group" aria-label="Show">
                <span class="me-auto" role="status" t-out="this.remaining"/>
                <button t-foreach="this.filters" t-as="filter" t-key="filter.name" class="o_owlboard_link px-2 d-print-none" t-att-data-filter="filter.name"
                        t-att-aria-pressed="`${filter.name === this.state.filter}`" t-on-click="() => this.state.filter = filter.name" t-out="filter.label"/>
            </div>
        </t>
    </t>
</templates>
