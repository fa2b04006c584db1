"""Decides what each column of a table of cases is. One rule serves every key; `_decide_named` is that rule."""

from collections.abc import Collection, Mapping, Sequence

from ....model.faults import BadValue
from ....model.key import Key
from ....model.keys import KEYS, alternatives
from ....model.text import Text
from ...values.typed import fold
from ...values.validation import SLAB_TABLES
from ..layout.column_header import ColumnHeader
from ..layout.sheet_choice import SheetLayout
from . import words
from .bar_columns import pair_bar_columns
from .case_names import case_name, match_case_header
from .cell_values import can_read, read_cells
from .column_meaning import STEPS, Meaning
from .decision import NO_HEADER, NOT_KNOWN, Decision, giving, read_in_its_unit
from .earlier_results import EARLIER_RESULT, result_columns, with_its_groups
from .matching import NameMatch, OtherWord, matches_inside, texts_of
from .other_words import at_position, changed_meaning, is_only_a_member, is_plain, other_member
from .resemblance import cells_fit, mistyped_key, resembled_key
from .step_columns import may_be_of_a_test, pair_step_columns

_OF_A_DECK = ("deck.", "rebar.overhang.", "rebar.right_overhang.")
_SUPPORT = Meaning(KEYS["slab.support"])
_ANY_NAME = ("名称", "名前", "name")
_OF_NO_GIRDER = ("name", "standard", "traffic.", "slab.pavement_mm", "rebar.distribution.")

_NOT_A_DECK = Text(
    "It describes a whole deck, and these cases are single slabs.", "床版全体の入力ですが、各ケースは床版単体です。"
)
_NOT_A_PIER = Text("It is a pier's, and these cases are slabs.", "橋脚の入力ですが、各ケースは床版です。")
_NOT_A_TEST = Text("It describes a test, and there is none.", "試験の入力ですが、試験がありません。")
_PAST_WORK = Text(
    "It may be past work, and no repair to be made now.", "これから行う補修でなく、過去の工事かもしれません。"
)
_OF_ANOTHER = Text("It belongs to {}.", "「{}」の値です。")
_MAY_BE_OF_ANOTHER = Text("It may belong to {}.", "「{}」の値かもしれません。")
_GIRDERS_SPAN = Text("Beside the slab's span, it is the girders'.", "床版支間が別にあるため、主桁の支間です。")
_GRADES = Text("Its cells are grades of damage, not yes or no.", "セルが有無ではなく、損傷の区分です。")
_NO_VALUES = Text("Its first cells are no values of {}.", "先頭のセルが {} の値ではありません。")
_GIVEN_ELSEWHERE = Text("Another column gives {}.", "{} は他の列から読みます。")
_FILLS_GAPS = Text("It counts where {} is empty.", "{} が空欄の行で使います。")
_MAY_BE = Text("It may be {}.", "{} かもしれません。")
_MISSPELT = Text("This looks like {}. Correct the header.", "{} の誤りに見えます。見出しを直してください。")


class TableSubject:
    """What the cases are, as told by the keys that the files, the options and the columns give."""

    def __init__(self, given: Collection[str], matches: Sequence[NameMatch]) -> None:
        named = (match for match in matches if match.meaning.key.path == "name" and match.name not in _ANY_NAME)
        self._of_whole_table = {word.text for match in named for word in match.others if word.sure}
        sure = [match for match in matches if not self.other_member(match)]
        paths = {*given, *(match.meaning.key.path for match in sure)}
        tables = {path.partition(".")[0] for path in paths}
        self.is_deck = "slab.span_m" not in paths and {"deck.girders", "deck.spacing_m"} <= paths
        self.is_pier = "pier" in tables and tables.isdisjoint(SLAB_TABLES)
        names_specimens = any(words.SPECIMEN.match(match.name) for match in sure)
        self.has_test = names_specimens or any(
            path.startswith("test.") for path in paths - {"test.outcome", "test.failure_mode"}
        )
        header_words = (word for match in sure for word in (match.name, *(other.text for other in match.others)))
        self.has_repair = any(path.startswith("repair.") for path in given) or any("補修" in w for w in header_words)

    def other_member(self, match: NameMatch) -> OtherWord | None:
        """Find a word that gives a column to another member. One that stands over the cases' names too is a title."""
        return other_member(
            [word for word in match.others if word.text not in self._of_whole_table], match.meaning.key.path
        )

    def excludes(self, path: str) -> Text | None:
        """Say why a key has no place here, so that a ledger's column of that name means something else."""
        if path.startswith(_OF_A_DECK) and not self.is_deck:
            return _NOT_A_DECK
        if path.startswith("pier.") and not self.is_pier:
            return _NOT_A_PIER
        return _NOT_A_TEST if path.startswith("test.") and not self.has_test else None


def _find_name(header: ColumnHeader, cells: Sequence[str]) -> NameMatch | None:
    """Find a header's known name. One that the header gives only loosely counts if the cells bear it out."""
    match = match_case_header(header)
    if header.names and match is None:
        for inside, around in matches_inside(header, case_name):
            path = inside.meaning.key.path
            if inside.meaning.key.kind != "text" and all(is_plain(OtherWord(word), path) for word in around):
                match = inside
                break
    if match is None or match.is_dotted_key:
        return match
    if match.meaning == Meaning(STEPS) and not any(fold(cell).startswith("[") for cell in cells):
        # 載荷段階 is the name of the list of steps, and also of their numbers.
        return match._replace(meaning=Meaning(STEPS, part="step"))
    if match.meaning.key.path == "bridge.deck" and read_cells(_SUPPORT, cells).column.known.any():
        # 床版形式 may be the deck's material, or say whether it is continuous.
        return match._replace(meaning=_SUPPORT)
    if match.meaning.part in ("load", "passes") and not may_be_of_a_test(match, cells):
        return None
    return None if match.loose and not cells_fit(match, cells) else match


def _apply_other_words(match: NameMatch, subject: TableSubject) -> NameMatch:
    """Let the words of a header pick a side or a face. Leaves those of them that are not accounted for."""
    meaning, left_over = match.meaning, []
    if meaning.key.path == "slab.overhang_m" and subject.is_deck and not match.is_dotted_key:
        meaning = meaning._replace(key=KEYS["deck.overhang_m"])
    names_the_slab = any("床版" in word for word in (match.name, *(other.text for other in match.others if other.sure)))
    for word in match.others:
        path, repeated = meaning.key.path, case_name(word.text)
        if placed := at_position(meaning, word.text):
            meaning = placed
        elif not (
            match.is_dotted_key
            or (repeated and repeated.key.path == path)
            or is_plain(word, path, names_the_slab)
            or (subject.is_pier and is_plain(word, "pier."))
        ):
            left_over.append(word)
    return match._replace(meaning=meaning, others=tuple(left_over))


def _belongs_elsewhere(decision: Decision, match: NameMatch, subject: TableSubject) -> Decision | None:
    """Leave a known name unread if it is another member's, or has no place among these cases."""
    path, member = match.meaning.key.path, subject.other_member(match)
    if not match.is_dotted_key and (why := subject.excludes(path)):
        return decision.carried(why)
    if member:
        # A girder has no 床版厚 and no trucks. Under it, or under a group that may not reach them, they are a guess.
        is_the_slabs = match.name.startswith("床版") or path.startswith(_OF_NO_GIRDER)
        if is_the_slabs and (words.BEAMS.search(member.text) or not member.sure):
            return None
        if member.sure and is_only_a_member(member):
            return decision.carried(_OF_ANOTHER.fill(member.text))
        return decision.unread(_MAY_BE_OF_ANOTHER.fill(member.text))
    if path.startswith("repair.") and not (subject.has_repair or match.is_dotted_key):
        return decision.unread(_PAST_WORK)
    return None


def _decide_named(header: ColumnHeader, found: NameMatch, cells: Sequence[str], subject: TableSubject) -> Decision:
    """Decide on a column whose header has a known name."""
    match = _apply_other_words(found, subject)
    decision, path = read_in_its_unit(header, match, cells), match.meaning.key.path
    if elsewhere := _belongs_elsewhere(decision, match, subject):
        return elsewhere
    if why := changed_meaning(found, path):
        return decision.refused(why)
    meaning = decision.meaning or match.meaning
    if not (decision.bad_header or meaning.part or can_read(meaning, cells)):
        if meaning.words == words.WET and any(words.DAMAGE_GRADE.fullmatch(fold(cell)) for cell in cells):
            return decision.unread(_GRADES)
        if not match.others:
            return decision._replace(outcome="unreadable", reason=_NO_VALUES.fill(path))
    return decision.guessed([word.text for word in match.others])


def _decide_mistyped(carried: Decision, key: Key, is_close: bool, subject: TableSubject, present: set[str]) -> Decision:
    """Decide on a dotted header that is no key. `key` is the nearest."""
    if not is_close and (key.kind == "text" or subject.excludes(key.path) == _NOT_A_DECK):
        return carried
    refused = carried._replace(meaning=Meaning(key)).refused(_MISSPELT.fill(key.path), offers_mapping=True)
    if not is_close or key.path in present:
        # Nothing tells which key would take its default, so no result is safe.
        raise BadValue(Text("{}: {}", "{}: {}").fill(carried.header.title, refused.message), carried.header.line)
    return refused


def _decide_unnamed(header: ColumnHeader, cells: Sequence[str], subject: TableSubject, present: set[str]) -> Decision:
    """Decide on a column with no known name. `present` are the keys that other columns give."""
    if not header.names:
        return Decision(header, "carried", NO_HEADER)
    carried, text = Decision(header, "carried", NOT_KNOWN), texts_of(header)[-1]
    if typo := mistyped_key(text):
        return _decide_mistyped(carried, *typo, subject, present)
    near = resembled_key(header, cells, lambda path: not subject.excludes(path))
    if near is None:
        return carried
    match = _apply_other_words(near.match, subject)
    key, decision = match.meaning.key, carried._replace(meaning=match.meaning)
    if member := other_member([word for word in match.others if word.sure], key.path):
        return carried.carried(_OF_ANOTHER.fill(member.text))
    if key.path in present or (key.path.startswith("repair.") and not subject.has_repair):
        return carried
    if why := changed_meaning(near.match, key.path):
        # To offer a mapping here would not be safe.
        is_plainly_meant = near.likeness != "holds a hint"
        return decision.refused(why) if is_plainly_meant else decision._replace(outcome="unread", reason=why)
    name = key.path if text.is_in_letters else f"{key.label.ja} ({key.path})"
    if near.likeness == "misspelt":
        # Mapped as it stands, a header with no unit would take the key's own.
        return decision.refused(_MISSPELT.fill(name), offers_mapping=bool(match.units or not key.unit))
    return decision.unread(_MAY_BE.fill(name))


def _carry_outranked(decisions: list[Decision], matches: Mapping[int, NameMatch]) -> None:
    """Carry a girder's bare 支間, a column whose key the user has mapped elsewhere, and a second, doubtful name."""
    for at, match in matches.items():
        found = decisions[at]
        if found.path is None or match.meaning.load_kn:
            continue
        rivals = giving(decisions, found.path, match.meaning.part)
        is_bare_span = match.name == "支間" and "床版" not in found.header.title
        is_doubtful_name = found.path == "name" and found.outcome == "guessed"
        if is_bare_span and any("床版" in rival.header.title for rival in rivals):
            decisions[at] = found.carried(_GIRDERS_SPAN)
        elif any(rival.mapped or (is_doubtful_name and rival.outcome == "read") for rival in rivals):
            decisions[at] = found.carried(_GIVEN_ELSEWHERE.fill(found.path))


def _beside_the_others(found: Decision, decisions: Sequence[Decision], present: set[str]) -> Decision:
    """Drop a doubt about a key that another column gives, and say so where a column only fills another's gaps."""
    if found.meaning is None:
        return found
    path = found.meaning.key.path
    if found.outcome == "unread" and path in present:
        return found.carried(_GIVEN_ELSEWHERE.fill(path))
    if found.outcome == "read" and not (found.meaning.part or found.meaning.key.in_parts):
        rivals = [rival for twin in (path, *alternatives(path)) for rival in giving(decisions, twin)]
        first = max(sorted(rivals, key=lambda rival: rival.header.at), key=lambda rival: rival.precedence)
        if first is not found:
            return found._replace(reason=_FILLS_GAPS.fill(first.header.title))
    return found


def decide_case_columns(layout: SheetLayout, mapped: Mapping[int, Decision], given: Collection[str]) -> list[Decision]:
    """Decide on every column. `given` are the keys that the files and the options give."""
    cells = [layout.first_cells(header.at) for header in layout.headers]
    headers = layout.headers
    if results := result_columns(headers):
        mapped = {**{at: Decision(headers[at], "carried", EARLIER_RESULT, is_stale=True) for at in results}, **mapped}
        headers = list(map(with_its_groups, headers))
    unmapped = [header for header in headers if header.at not in mapped]
    matches = {header.at: match for header in unmapped if (match := _find_name(header, cells[header.at]))}
    subject = TableSubject([*given, *filter(None, (found.path for found in mapped.values()))], list(matches.values()))
    decisions = [mapped.get(header.at) or Decision(header, "carried", NOT_KNOWN) for header in headers]
    for at, match in matches.items():
        decisions[at] = _decide_named(headers[at], match, cells[at], subject)
    _carry_outranked(decisions, matches)
    pair_bar_columns(decisions)
    pair_step_columns(decisions)
    present = {path for found in decisions if found.path for path in (found.path, *alternatives(found.path))}
    present |= {"traffic.age_years"} if "traffic.opened_year" in present else set()
    for header in (header for header in unmapped if decisions[header.at].meaning is None):
        decisions[header.at] = _decide_unnamed(header, cells[header.at], subject, present)
    return [_beside_the_others(found, decisions, present) for found in decisions]
