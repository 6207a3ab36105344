import { _t } from "@web/core/l10n/translation";
import { EmbeddedBoard } from "@web_owlboard/boards/embedded/embedded_board";
import { BOARD_OPTIONS, widgetComponents } from "../declarations";
import { optionProblem, periodProblem, WidgetProblem } from "../options";
import { subjectProblem } from "../subject";
import { EmbeddedWidget } from "./embedded_widget";

export class BoardWidget extends EmbeddedWidget {
    static template = "web_owlboard.BoardWidget";
    static components = { EmbeddedBoard, WidgetProblem };

    get problem(): string {
        const { record, options } = this.props;
        return (
            optionProblem(options, BOARD_OPTIONS, ["board"]) ||
            this.boardProblem ||
            periodProblem(options) ||
            subjectProblem(record, options)
        );
    }

    private get boardProblem(): string {
        const { board } = this.props.options;
        return Number.isInteger(board) || (typeof board === "string" && board.includes("."))
            ? ""
            : _t(
                  "The option “board” takes an id, or an external id with its addon, such as “web_owlboard.board_sales”.",
              );
    }
}

widgetComponents.add("BoardWidget", BoardWidget);
