<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="author_austen" model="library.author">
        <field name="name">Jane Austen</field>
        <field name="color">5</field>
    </record>
    <record id="author_twain" model="library.author">
        <field name="name">Mark Twain</field>
        <field name="color">2</field>
    </record>
    <record id="author_warner" model="library.author">
        <field name="name">Charles Dudley Warner</field>
        <field name="color">0</field>
    </record>
    <record id="author_verne" model="library.author">
        <field name="name">Jules Verne</field>
        <field name="color">4</field>
    </record>
    <record id="author_shelley" model="library.author">
        <field name="name">Mary Shelley</field>
        <field name="color">9</field>
    </record>
    <record id="author_zola" model="library.author">
        <field name="name">Émile Zola</field>
        <field name="color">7</field>
    </record>
    <record id="tag_adventure" model="library.tag">
        <field name="name">Adventure</field>
        <field name="color">2</field>
    </record>
    <record id="tag_romance" model="library.tag">
        <field name="name">Romance</field>
        <field name="color">9</field>
    </record>
    <record id="tag_society" model="library.tag">
        <field name="name">Society</field>
        <field name="color">4</field>
    </record>
    <record id="tag_science" model="library.tag">
        <field name="name">Science Fiction</field>
        <field name="color">7</field>
    </record>
    <record id="book_1" model="library.book">
        <field name="name">Emma</field>
        <field name="year">1815</field>
        <field name="author_ids" eval="[ref('author_austen')]"/>
        <field name="tag_ids" eval="[ref('tag_romance'), ref('tag_society')]"/>
        <field name="copies">3</field>
        <field name="color">9</field>
    </record>
    <record id="book_2" model="library.book">
        <field name="name">Persuasion</field>
        <field name="year">1817</field>
        <field name="author_ids" eval="[ref('author_austen')]"/>
        <field name="tag_ids" eval="[ref('tag_romance')]"/>
        <field name="copies">2</field>
        <field name="color">9</field>
    </record>
    <record id="book_3" model="library.book">
        <field name="name">Pride and Prejudice</field>
        <field name="year">1813</field>
        <field name="author_ids" eval="[ref('author_austen')]"/>
        <field name="tag_ids" eval="[ref('tag_romance'), ref('tag_society')]"/>
        <field name="copies">4</field>
    </record>
    <record id="book_4" model="library.book">
        <field name="name">The Gilded Age</field>
        <field name="year">1873</field>
        <field name="author_ids" eval="[ref('author_twain'), ref('author_warner')]"/>
        <field name="tag_ids" eval="[ref('tag_society')]"/>
        <field name="copies">2</field>
        <field name="color">3</field>
    </record>
    <record id="book_5" model="library.book">
        <field name="name">The Adventures of Tom Sawyer</field>
        <field name="year">1876</field>
        <field name="author_ids" eval="[ref('author_twain')]"/>
        <field name="tag_ids" eval="[ref('tag_adventure')]"/>
        <field name="copies">3</field>
        <field name="color">2</field>
    </record>
    <record id="book_6" model="library.book">
        <field name="name">Around the World in Eighty Days</field>
        <field name="year">1872</field>
        <field name="author_ids" eval="[ref('author_verne')]"/>
        <field name="tag_ids" eval="[ref('tag_adventure')]"/>
        <field name="copies">3</field>
        <field name="color">2</field>
    </record>
    <record id="book_7" model="library.book">
        <field name="name">From the Earth to the Moon</field>
        <field name="year">1865</field>
        <field name="author_ids" eval="[ref('author_verne')]"/>
        <field name="tag_ids" eval="[ref('tag_adventure'), ref('tag_science')]"/>
        <field name="copies">2</field>
        <field name="color">7</field>
    </record>
    <record id="book_8" model="library.book">
        <field name="name">Frankenstein</field>
        <field name="year">1818</field>
        <field name="blurb">A student gives life to a creature, and then refuses to care for it.</field>
        <field name="author_ids" eval="[ref('author_shelley')]"/>
        <field name="tag_ids" eval="[ref('tag_science')]"/>
        <field name="copies">4</field>
        <field name="color">7</field>
    </record>
    <record id="book_9" model="library.book">
        <field name="name">Thérèse Raquin</field>
        <field name="year">1867</field>
        <field name="author_ids" eval="[ref('author_zola')]"/>
        <field name="tag_ids" eval="[ref('tag_society')]"/>
        <field name="copies">2</field>
    </record>
    <record id="book_10" model="library.book">
        <field name="name">Beowulf</field>
        <field name="tag_ids" eval="[ref('tag_adventure')]"/>
        <field name="copies">1</field>
    </record>

    <record id="review_1" model="library.review">
        <field name="book_id" ref="book_8"/>
        <field name="rating">5</field>
        <field name="text">Sadder than I expected, and far more about the creature than the doctor.</field>
    </record>
    <record id="review_2" model="library.review">
        <field name="book_id" ref="book_8"/>
        <field name="rating">3</field>
        <field name="text">The letters at the start are slow. Keep going.</field>
    </record>

    <!-- A year of loans, spread by arithmetic so that every install gets the same. -->
    <function model="library.loan" name="create">
        <value eval="[{
            'book_id': ref('book_%s' % (n * n // 7 % 10 + 1)),
            'partner_id': ref('base.res_partner_%s' % (n % 4 + 1)),
            'date': (DateTime.today() - timedelta(days=n * n // 24)).strftime('%Y-%m-%d'),
            'days': 7 * (n % 3 + 1),
            'renewals': n % 5 // 3,
            'fee': n % 4 * 1.5,
            'state': 'lost' if n % 29 == 28 else 'out' if n &lt; 28 and n % 3 != 1 else 'returned',
        } for n in range(90)]"/>
    </function>

    <record id="company_branch" model="res.company">
        <field name="name">Library Annex</field>
        <field name="currency_id" ref="base.EUR"/>
        <field name="user_ids" eval="[Command.link(ref('base.user_admin'))]"/>
    </record>
    <record id="loan_annex" model="library.loan">
        <field name="book_id" ref="book_9"/>
        <field name="partner_id" ref="base.res_partner_1"/>
        <field name="company_id" ref="company_branch"/>
        <field name="currency_id" ref="base.EUR"/>
        <field name="fee">4</field>
        <field name="fine_ids" eval="[Command.create({'amount': 2.5})]"/>
    </record>
</odoo>
