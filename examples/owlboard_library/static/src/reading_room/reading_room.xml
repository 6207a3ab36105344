<?xml version="1.0" encoding="UTF-8"?>
<templates xml:space="preserve">
    <t t-name="owlboard_library.RoomLayout">
        <Layout display="{ controlPanel: {} }">
            <t t-set-slot="layout-actions">
                <nav class="o_room_nav d-flex justify-content-lg-center gap-1">
                    <Link to="{ name: 'room.catalogue' }" class="'btn btn-secondary'" activeClass="'active'" exact="true">Catalogue</Link>
                    <Link to="{ name: 'room.list' }" class="'btn btn-secondary'" activeClass="'active'">
                        Reading List (<t t-out="this.list.bookIds.length"/>)
                    </Link>
                    <Link to="{ name: 'room.figures' }" class="'btn btn-secondary'" activeClass="'active'">Figures</Link>
                </nav>
            </t>
            <div class="o_room_page container py-3">
                <div t-if="!this.connection.online" class="alert alert-warning" role="status">You are offline.</div>
                <t t-slot="default"/>
            </div>
        </Layout>
    </t>

    <!-- For `answer`, the state of a useAsync. -->
    <t t-name="owlboard_library.Waiting">
        <div t-if="answer.error" class="alert alert-danger" role="alert">
            <t t-out="answer.message"/>
            <button class="btn btn-link p-0 ms-2 align-baseline" t-on-click="() => answer.refresh()">Retry</button>
        </div>
        <p t-elif="!answer.data" class="text-700" role="status">Loading…</p>
    </t>

    <!-- For `form`, the state of a useForm, and a field's `name` and `label`. -->
    <t t-name="owlboard_library.Input">
        <label class="d-block mb-3">
            <span class="d-block fw-bold" t-out="label"/>
            <input class="o_input" t-att-name="name" t-att-value="form.values[name]" t-att-aria-invalid="form.errors[name] and 'true'"
                   t-on-input="(event) => form.set(name, event.target.value)"/>
            <span class="o_room_error text-danger" role="alert" t-out="form.errors[name]"/>
        </label>
    </t>

    <t t-name="owlboard_library.Authors">
        <Link t-foreach="book.author_ids" t-as="author" t-key="author.id" to="{ name: 'room.author', params: { id: author.id } }" class="'me-2'">
            <t t-out="author.display_name"/>
        </Link>
        <span t-if="book.year" class="text-700" t-out="book.year"/>
    </t>

    <t t-name="owlboard_library.BookCards">
        <p t-if="!this.props.books.length" class="text-700">No books here.</p>
        <div class="row g-3">
            <div t-foreach="this.props.books" t-as="book" t-key="book.id" class="col-md-6 col-lg-4">
                <article class="o_room_book h-100 p-3 border rounded bg-view">
                    <h2 class="fs-4"><Link to="{ name: 'room.book', params: { slug: book.slug } }"><t t-out="book.name"/></Link></h2>
                    <div><t t-call="owlboard_library.Authors"/></div>
                    <span t-foreach="book.tag_ids" t-as="tag" t-key="tag.id" class="badge rounded-pill text-bg-light border mt-2 me-1" t-out="tag.display_name"/>
                </article>
            </div>
        </div>
    </t>

    <t t-name="owlboard_library.CataloguePage">
        <nav class="o_room_tags d-flex flex-wrap gap-1 mb-3" aria-label="Tags">
            <Link t-foreach="this.tags.data or []" t-as="entry" t-key="entry.id" to="{ name: 'room.catalogue', query: { tag: entry.name } }"
                  class="'btn btn-sm btn-secondary rounded-pill'" activeClass="'active'"><t t-out="entry.name"/></Link>
        </nav>
        <t t-call="owlboard_library.Waiting"><t t-set="answer" t-value="this.books"/></t>
        <BookCards t-if="this.books.data" books="this.books.data.records"/>
        <nav t-if="this.pages.length > 1" class="o_room_pages d-flex justify-content-center gap-1 mt-3" aria-label="Pages">
            <Link t-foreach="this.pages" t-as="number" t-key="number" to="{ name: 'room.catalogue', query: { tag: this.tag, page: number } }"
                  class="number === this.page ? 'btn btn-primary' : 'btn btn-secondary'"><t t-out="number"/></Link>
        </nav>
    </t>

    <t t-name="owlboard_library.BookPage">
        <t t-call="owlboard_library.Waiting"><t t-set="answer" t-value="this.book"/></t>
        <t t-set="book" t-value="this.book.data"/>
        <article t-if="book" class="p-4 border rounded bg-view">
            <h1 t-out="book.name"/>
            <p><t t-call="owlboard_library.Authors"/></p>
            <p t-if="book.blurb" t-out="book.blurb"/>
            <div class="d-flex flex-wrap gap-1 mb-4">
                <button class="o_room_toggle btn btn-primary" t-on-click="() => this.toggleOnList(book.id)">
                    <t t-if="this.list.bookIds.includes(book.id)">Take off my list</t>
                    <t t-else="">Put on my list</t>
                </button>
                <Link to="{ name: 'room.editor', params: { slug: book.slug } }" class="'o_room_edit btn btn-secondary'">Edit</Link>
                <Link to="{ resModel: 'library.book', resId: book.id }" class="'o_room_form btn btn-secondary'">Loans</Link>
                <Link to="{ name: 'room.figures', query: { book: book.id } }" class="'o_room_figures btn btn-secondary'">Figures</Link>
            </div>
            <h2 class="fs-4">Reviews</h2>
            <p t-foreach="book.review_ids" t-as="entry" t-key="entry.id" class="o_room_review">
                <b class="me-2"><t t-out="entry.rating"/>/5</b><t t-out="entry.text or ''"/>
            </p>
            <form class="col-lg-6" novalidate="" t-on-submit.prevent="() => this.review.submit()">
                <t t-set="form" t-value="this.review"/>
                <t t-call="owlboard_library.Input"><t t-set="name" t-value="'rating'"/><t t-set="label">Your rating, from 1 to 5</t></t>
                <t t-call="owlboard_library.Input"><t t-set="name" t-value="'text'"/><t t-set="label">Your review</t></t>
                <p t-if="form.submitError" class="text-danger" role="alert" t-out="form.submitError"/>
                <button class="btn btn-secondary" t-att-disabled="form.submitting">Add review</button>
            </form>
        </article>
    </t>

    <t t-name="owlboard_library.AuthorPage">
        <t t-call="owlboard_library.Waiting"><t t-set="answer" t-value="this.author"/></t>
        <t t-if="this.author.data">
            <h1 t-out="this.author.data.name"/>
            <BookCards books="this.author.data.book_ids"/>
        </t>
    </t>

    <t t-name="owlboard_library.FiguresPage">
        <div class="row g-3 mb-3">
            <div class="col-lg-6">
                <section class="o_room_year h-100 p-3 border rounded bg-view">
                    <h1 class="fs-2" t-out="this.title"/>
                    <div t-if="this.year.message" class="alert alert-danger" role="alert">
                        <t t-out="this.year.message"/>
                        <button class="btn btn-link p-0 ms-2 align-baseline" t-on-click="() => this.year.refresh()">Retry</button>
                    </div>
                    <p t-else="" class="fs-4" role="status" t-out="this.sentence"/>
                    <Link t-if="this.record" to="{ name: 'room.figures' }" class="'o_room_all'">All books</Link>
                </section>
            </div>
            <div class="col-lg-6">
                <OwlboardTile kind="'pie'" title.translate="Loans by status" record="this.record" height="3"
                              query="{ indicator: 'library.loans', groupby: ['state'] }" period="'last_12_months'"/>
            </div>
        </div>
        <OwlboardBoard board="'owlboard_library.board_library'" record="this.record"/>
    </t>

    <t t-name="owlboard_library.ReadingListPage">
        <label class="d-block mb-3">
            <input type="checkbox" class="form-check-input me-1" t-att-checked="this.oldestFirst.value" t-on-change="(event) => this.oldestFirst.value = event.target.checked"/>
            Oldest first
        </label>
        <t t-call="owlboard_library.Waiting"><t t-set="answer" t-value="this.books"/></t>
        <BookCards t-if="this.books.data" books="this.books.data.records"/>
    </t>
</templates>
