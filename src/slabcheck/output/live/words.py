"""The fixed words of the workbook."""

from ...model.text import Text, joined

TITLE = Text("Calculation with live formulas", "設計計算書 (計算式付き)")
SUMMARY, SIZES = Text("Summary", "一覧"), Text("Bars", "鉄筋表")
SIZE_HEADINGS = (Text("Size", "呼び名"), Text("Diameter (mm)", "径 (mm)"), Text("Area (mm²)", "断面積 (mm²)"))
STATE, PROGRAM, DATE = Text("State", "状態"), Text("Program", "プログラム"), Text("Date", "作成日")
USE, RECORD = Text("How to use it", "使い方"), Text("Record", "計算の記録")
FILE, OPTIONS = Text("Input", "入力"), Text("Options", "オプション")
HOW_TO = (
    Text(
        "Each case has a sheet of its own. Change its yellow cells, and its values and verdicts follow. "
        "The other cases and the input file stay as they are.",
        "ケースごとにシートがあります。黄色のセルを変更すると、そのケースの値と判定が再計算されます。"
        "他のケースと入力ファイルは変わりません。",
    ),
    Text(
        "What is marked fixed picks the formulas, or was solved for. If an edit leaves it stale, or leaves the range "
        "of the formulas, the sheet says so, strikes out its values and gives no verdict. Undo the edit, or make it "
        "in the input file and write this workbook again.",
        "「固定」は、式を選ぶ条件か、反復計算などで求めた値です。変更によって固定値が合わなくなったり、式の適用範囲を"
        "外れたりすると、その旨を表示し、値に取消し線を引いて判定を出しません。変更を元に戻すか、入力ファイルを変更して"
        "出力し直してください。",
    ),
)
DAGGER_LEGEND = Text(
    "† marks a rule that was not checked against the text of its standard. Confirm it before signing.",
    "† は規準の原文と照合していない規定です。承認の前に確認してください。",
)
STRICT = Text("A warning makes a case NG here, as --strict was given.", "--strict の指定により、警告があれば NG です。")
TOO_MANY = Text(
    "A workbook with formulas holds at most {} cases. Split them, or use `slabcheck check -o FILE.xlsx`.",
    "計算式付きのブックは {} ケースまでです。分割するか、`slabcheck check -o FILE.xlsx` を使ってください。",
)

INPUTS, FIXED_INPUTS = (
    Text("Input: change the yellow cells", "入力 (黄色のセルを変更できます)"),
    Text("Fixed: to change these, edit the input file", "固定の条件 (変更は入力ファイルで行います)"),
)
CHECKS, CALCULATION = Text("Checks", "照査"), Text("Calculation: {}", "計算: {}")
SAVED_WARNINGS = Text("Warnings as of the saved input", "警告 (保存時の入力による)")
SAVED_RESTS_ON = Text("{}, as of the saved input", "{} (保存時の入力による)")
SAVED_NOTES = Text("Notes as of the saved input", "注記 (保存時の入力による)")
TESTS = Text("The tests behind the state and the warnings (1: it holds)", "状態と警告の判定式 (1: 該当)")
SYMBOL, VALUE, SAVED = Text("Symbol", "記号"), Text("Value", "値"), Text("As saved", "保存時")
SOURCE = Text("Source", "出典")
DEFAULT, FIXED, CHANGED, STALE = (
    Text("default", "標準値"),
    Text("fixed", "固定"),
    Text("changed", "変更"),
    Text("stale", "要再計算"),
)
PART = Text("    {}: its term {}", "    {}の項 {}")
NO_WARNING, MORE = Text("None.", "なし"), Text(" (and {:.0f} more)", " (ほか {:.0f} 件)")
NO_VERDICT, NOT_APPLIED = Text("no verdict", "判定なし"), Text("n/a", "対象外")
LEFT_OUT = Text(
    "Not recalculated here, as they are solved for and no check rests on them: {}.",
    "次の値はセルの式で表せず、照査にも用いないため、このシートでは再計算しません: {}。",
)
FIGURE = Text("{} = {} {}", "{} = {} {}")
WITHOUT = {"repair": Text("{}, without the repair", "{} (補修なし)")}
NO_VALUE = Text("No value for {}: {}", "値なし {}: {}")

AS_SAVED = Text("The input is as saved.", "入力は保存時のままです。")
EDITED = Text(
    "The input was changed here, and the values and verdicts follow. A few warnings cannot be tested in a sheet: "
    "run slabcheck on the new input before you sign.",
    "入力が変更され、値と判定は再計算済みです。シートでは判定できない警告もあるため、"
    "承認の前に変更後の入力で slabcheck を実行してください。",
)
OUTSIDE, IS_STALE = Text("Out of range. ", "適用範囲外: "), Text("Stale. ", "要再計算: ")
AGAIN = Text(" Undo the edit, or write the workbook again.", "元に戻すか、入力ファイルから出力し直してください。")
FIXED_MOVED = Text("“{}” is fixed, and was changed.", "固定の条件「{}」が変更されました。")
SOLVED_MOVED = Text("“{}” is fixed, and what it rests on has changed.", "固定値「{}」の前提が変わりました。")
CHOICE_MOVED = Text("What picks the formulas of “{}” has changed.", "「{}」の式を選ぶ条件が変わりました。")
OTHER_RULE = Text("“{}” now needs what this sheet does not have.", "「{}」に、このシートにない値が必要になりました。")
MAY_HAVE_VALUE = Text("“{}” had no value, and may now have one.", "値のなかった「{}」が求まる可能性があります。")
WARNING_MOVED = Text("A warning that would fail the case cannot be tested here.", "NG となる警告を判定できません。")
INPUT_UNTESTED = Text(
    "This sheet cannot tell whether the input is valid.", "入力が適切かを、このシートでは判定できません。"
)
OVERWRITTEN = Text("A formula was overwritten.", "計算式が上書きされています。")
TYPED_OVER = joined([IS_STALE, OVERWRITTEN, AGAIN], Text("", ""))
SECTIONS = Text("Sections", "断面別の判定")
ERROR = Text("A formula has no finite value for this input.", "この入力では式が有限の値になりません。")

RANGE = Text("Give a number from {:,.10g} to {:,.10g}{}.", "{:,.10g}～{:,.10g} の数値{}を入力してください。")
WHOLE_RANGE = Text(
    "Give a whole number from {:,.10g} to {:,.10g}{}.", "{:,.10g}～{:,.10g} の整数{}を入力してください。"
)
OR_ZERO = Text(", or 0", "または 0 ")
ROWS = Text("{} rows", "{} 行")
ITEM = Text("{} {}: {}", "{} {}: {}")
SIZE, OTHER_SIZE = Text("{}: size", "{} 呼び名"), Text("{}: alternate size", "{} 交互に置く呼び名")
SPACING = Text("{}: spacing", "{} 間隔")
SIZE_HINT = Text("Choose a size from the list.", "一覧から選んでください。")
SPACING_HINT = Text("Give more than the diameter, up to {}.", "鉄筋径より大きく {} 以下の数値を入力してください。")
