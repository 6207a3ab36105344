import { _t } from "@web/core/l10n/translation";
import { formatList } from "@web/core/l10n/utils";
import type { Board } from "./types";

/** Empty for a viewer whom no record rule limits. */
export function limitedNotice(board?: Board | null): string {
    const names = formatList(board?.limited ?? []);
    return (
        names &&
        _t("These figures are yours: they count only the records that you may see (%s).", names)
    );
}
