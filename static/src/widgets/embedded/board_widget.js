// Generated from src/widgets/embedded/board_widget.ts by build.mjs. Do not edit.
import { _t } from "@web/core/l10n/translation";
import { EmbeddedBoard } from "@web_owlboard/boards/embedded/embedded_board";
import { BOARD_OPTIONS, widgetComponents } from "@web_owlboard/widgets/declarations";
import { optionProblem, periodProblem, WidgetProblem } from "@web_owlboard/widgets/options";
import { subjectProblem } from "@web_owlboard/widgets/subject";
import { EmbeddedWidget } from "@web_owlboard/widgets/embedded/embedded_widget";
export class BoardWidget extends EmbeddedWidget {
  static template = "web_owlboard.BoardWidget";
  static components = { EmbeddedBoard, WidgetProblem };
  get problem() {
    const { record, options } = this.props;
    return optionProblem(options, BOARD_OPTIONS, ["board"]) || this.boardProblem || periodProblem(options) || subjectProblem(record, options);
  }
  get boardProblem() {
    const { board } = this.props.options;
    return Number.isInteger(board) || typeof board === "string" && board.includes(".") ? "" : _t(
      "The option “board” takes an id, or an external id with its addon, such as “web_owlboard.board_sales”."
    );
  }
}
widgetComponents.add("BoardWidget", BoardWidget);
