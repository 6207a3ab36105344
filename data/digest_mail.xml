<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="digest_mail">
        <div style="max-width: 560px; margin: auto; font-family: sans-serif; font-size: 14px; color: #212529;">
            <h1 style="margin: 16px 0 0; font-size: 22px;" t-out="title"/>
            <p style="margin: 4px 0 16px; color: #5f636f;" t-out="companies"/>
            <table style="width: 100%; border-collapse: collapse;">
                <tr t-foreach="lines" t-as="line" style="border-top: 1px solid #dee2e6;">
                    <td style="padding: 12px 12px 12px 0;">
                        <div t-out="line['name']"/>
                        <div style="font-size: 12px; color: #5f636f;" t-out="line['notes']"/>
                    </td>
                    <td style="padding: 12px 0; text-align: end;">
                        <div style="font-size: 18px; font-weight: bold; white-space: nowrap;" t-out="line['value']"/>
                        <div t-if="line['beside']" style="font-size: 12px; color: #5f636f;" t-out="line['beside']"/>
                    </td>
                </tr>
            </table>
            <p style="margin: 16px 0;">
                <a t-att-href="url" style="display: inline-block; padding: 8px 16px; border-radius: 4px; background: #714b67; color: #fff; text-decoration: none;">Open the board</a>
            </p>
            <p style="font-size: 12px; color: #5f636f;">To stop these mails, choose “Send me a digest” in the board's cog menu.</p>
        </div>
    </template>
</odoo>
