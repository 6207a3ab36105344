<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- Tables and inline styles, since mail clients know little else. -->
    <template id="digest_mail">
        <t t-set="quiet" t-value="'font-size: 12px; color: #5f636f;'"/>
        <div style="max-width: 560px; margin: auto; font-family: sans-serif; font-size: 14px; line-height: 1.4; color: #212529;">
            <!-- No heading tags: Odoo leaves stray asterisks of them in the plain text. -->
            <div role="heading" aria-level="1" style="margin: 16px 0 0; font-weight: bold; font-size: 22px;" t-out="title"/>
            <p style="margin: 4px 0 16px; color: #5f636f;" t-out="companies"/>
            <div t-foreach="sections" t-as="section" style="padding: 12px 0; border-top: 1px solid #dee2e6;">
                <table t-if="section['shape'] == 'figure'" role="presentation" style="width: 100%; border-collapse: collapse;">
                    <tr>
                        <td style="padding: 0 12px 0 0; vertical-align: top;">
                            <div role="heading" aria-level="2" style="font-weight: bold; font-size: 15px;" t-out="section['name']"/>
                            <div t-att-style="quiet" t-out="section['notes']"/>
                        </td>
                        <td style="width: 55%; padding: 0; text-align: end; vertical-align: top;">
                            <div style="font-size: 20px; font-weight: bold; white-space: nowrap;" t-out="section['value']"/>
                            <div t-foreach="section['remarks']" t-as="remark" t-attf-style="font-size: 12px; color: {{ remark['colour'] }};" t-out="remark['text']"/>
                        </td>
                    </tr>
                </table>
                <t t-else="">
                    <div role="heading" aria-level="2" style="font-weight: bold; font-size: 15px;" t-out="section['name']"/>
                    <div t-attf-style="{{ quiet }} margin-bottom: 6px;" t-out="section['notes']"/>
                    <div t-if="section['shape'] == 'text'" style="white-space: pre-line;" t-out="section['text']"/>
                    <t t-else="" t-call="web_owlboard.digest_list"/>
                </t>
            </div>
            <p style="margin: 16px 0;">
                <a t-att-href="url" style="display: inline-block; padding: 8px 16px; border-radius: 4px; background: #714b67; color: #fff; text-decoration: none;">Open the board</a>
            </p>
            <p t-att-style="quiet">
                <span t-out="reason"/>
                <a t-att-href="stop_url" style="color: #5f636f;">Stop these mails</a>
            </p>
        </div>
    </template>

    <template id="digest_list">
        <t t-if="section.get('columns')">
            <table role="presentation" style="width: 100%; border-collapse: collapse; table-layout: fixed;">
                <tr>
                    <td t-foreach="section['columns']" t-as="column" t-att-title="column['title']" style="padding: 0 1px; vertical-align: bottom;">
                        <div t-attf-style="border-top: {{ column['height'] }}px solid {{ column['colour'] }}; font-size: 0; line-height: 0;"/>
                    </td>
                </tr>
            </table>
            <table role="presentation" t-attf-style="width: 100%; border-collapse: collapse; {{ quiet }}">
                <tr>
                    <td style="padding: 0;" t-out="section['ends'][0]"/>
                    <td style="padding: 0; text-align: end;" t-out="section['ends'][1]"/>
                </tr>
            </table>
        </t>
        <table style="width: 100%; border-collapse: collapse; font-size: 14px;">
            <tr t-foreach="section['lines']" t-as="line" t-att-style="line.get('is_total') and 'font-weight: bold;'">
                <td style="padding: 4px 12px 4px 0; vertical-align: top; word-break: break-word;">
                    <div t-out="line['label']"/>
                    <div t-if="line.get('width')" t-attf-style="width: {{ line['width'] }}%; border-top: 4px solid #4ea7f2; font-size: 0; line-height: 0;"/>
                    <div t-if="line.get('details')" t-attf-style="{{ quiet }} font-weight: normal;" t-out="line['details']"/>
                </td>
                <td t-if="'value' in line" style="width: 42%; padding: 4px 0; text-align: end; vertical-align: top;">
                    <div style="white-space: nowrap;" t-out="line['value']"/>
                    <div t-foreach="line.get('remarks', ())" t-as="remark" t-attf-style="font-size: 12px; font-weight: normal; color: {{ remark['colour'] }};" t-out="remark['text']"/>
                </td>
            </tr>
        </table>
        <div t-if="section['end']" t-att-style="quiet" t-out="section['end']"/>
    </template>

    <template id="digest_stop">
        <html t-att-lang="lang">
            <head>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title>Stop these mails</title>
            </head>
            <body style="max-width: 480px; margin: 15vh auto; padding: 16px; font-family: sans-serif; color: #212529; text-align: center;">
                <h1 t-if="name" style="font-size: 22px;" t-out="name"/>
                <p t-if="is_stopped">You will no longer get this board by mail.</p>
                <form t-elif="name" method="post">
                    <p>Do you want to stop getting this board by mail?</p>
                    <button style="padding: 8px 16px; border: 0; border-radius: 4px; background: #714b67; color: #fff; font-size: inherit;">Stop these mails</button>
                </form>
                <p t-else="">These mails have been stopped already, or the link is not whole.</p>
            </body>
        </html>
    </template>
</odoo>
