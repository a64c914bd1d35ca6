"""What a member's id_section refers to: a mark, and the shape and grades of each entry."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from tekihan._facts.frame import BaseKind, Concrete
from tekihan._facts.transcript import Profile, Steel
from tekihan._problems import Discrepancy
from tekihan._readers.stbridge.document import Document, Element
from tekihan._readers.stbridge.shapes import SteelShape, read_shapes, shape_by_name
from tekihan._text import Text, sentences

_FAMILIES = {"column": "Column", "post": "Column", "girder": "Beam", "beam": "Beam", "brace": "Brace"}
# A position is one string for both languages.
_POSITIONS = {
    "START": "始端 start",
    "CENTER": "中央 centre",
    "END": "終端 end",
    "HAUNCH_S": "始端側ハンチ start haunch",
    "HAUNCH_E": "終端側ハンチ end haunch",
    "BOTTOM": "下端 bottom",
    "TOP": "上端 top",
}
_OUTER_AND_INNER = {
    "START": "外端 outer end",
    "END": "内端 inner end",
    "HAUNCH_S": "外端側ハンチ outer haunch",
    "HAUNCH_E": "内端側ハンチ inner haunch",
}
_BASES: dict[str, BaseKind] = {"EXPOSE": "exposed", "EMBEDDED": "embedded", "WRAP": "encased"}
_BLANK_GRADES = ("", "-", "UNDEFINED", "NONE")
_COLD_FORMED_TYPES = ("BCP", "BCR", "STKR")
_WIDENED = Text(
    "梁端のフランジが拡幅されています。拡幅は見込まず、元の断面で検定します。",
    "Its flanges are widened at the ends. The widening is left out, and the plain section is checked.",
)
_BLANK_SHAPES = Text(
    "鉄骨形状が空欄の位置があります。記載のある形状がそこまで続くものとしました。",
    "The shape is blank at some positions. The shape that is named is taken to run on there.",
)

_Notes = dict[Text, Discrepancy | None]


class Entry(NamedTuple):
    element: Element
    pos: str  # as the file has it
    order: int | None  # from version 2.1
    steel: Steel
    end_steel: Steel | None = None  # of a taper in one element


class Figure(NamedTuple):
    """A steel one always has an entry; where nothing is known, that holds the reason."""

    profile: Profile
    entries: tuple[Entry, ...] = ()
    outer_and_inner: bool = False


class Figures:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._shapes = read_shapes(document)
        self._known: dict[tuple[str, str], Figure] = {}
        self._defined: dict[str, dict[str, list[Element]]] = {}
        self._replaced = {
            (each.get("object_name"), each.reference("id_object")): each.get("comment")[:200] or "?"
            for each in document.all("StbExportWarning", "StbConversionWarning")
        }

    def of(self, kind: str, member: Element) -> Figure:
        structure = member.get("kind_structure").upper() or "S"
        if structure not in ("S", "RC", "SRC", "CFT"):
            return self._unknown(
                member,
                f"構造種別が「{structure}」で、鉄骨かどうか分かりません。",
                f"Its kind_structure is '{structure}', so it may or may not be steel.",
            )
        key = (f"StbSec{_FAMILIES[kind]}_{structure}", member.reference("id_section"))
        if key not in self._known:
            self._known[key] = self._find(*key, member)
        return self._known[key]

    def _find(self, family: str, id_: str, member: Element) -> Figure:
        if family not in self._defined:
            self._defined[family] = {}
            for element in self._document.all(family):
                self._defined[family].setdefault(element.reference("id"), []).append(element)
        elements = self._defined[family].get(id_, [])
        if not family.endswith("_S"):
            return Figure(self._concrete(elements[0]) if elements else Profile(self._document.origin(member)))
        if not elements:
            return self._unknown(
                member, f"断面 {family} id={id_} がファイルにありません。", f"The file has no {family} id={id_}."
            )
        figures = [self._steel(element) for element in elements]
        if said := self._replaced.get((family, id_)):
            return self._unknown(
                elements[0],
                f"出力したプログラムが、この断面の一部を仮の値で代用したと記録しています（{said}）。鋼種も確かめてください。",
                f"The exporter records that it put a stand-in for part of this section ({said}). Confirm its grade too.",
                figures[0].profile,
            )
        if len({tuple(entry.steel.makeup for entry in figure.entries) for figure in figures}) > 1:
            return self._unknown(
                elements[-1],
                f"断面 {family} id={id_} が異なる内容で二度以上定義されています。",
                f"{family} id={id_} is defined more than once, differently.",
            )
        return figures[0]

    def _unknown(self, element: Element, ja: str, en: str, profile: Profile | None = None) -> Figure:
        fault = Text(f"{ja}断面を section で与えてください。", f"{en} Give the section as section.")
        self._document.warn(element, fault)
        steel = Steel("", None, None, None, {}, {"section": fault, "grade": _no_grade(element)})
        return Figure(profile or Profile(self._document.origin(element)), (Entry(element, "", None, steel),))

    def _concrete(self, element: Element) -> Profile:
        common = (common.get(name) for common in self._document.all("StbCommon") for name in _CONCRETE_NAMES)
        stated = next(filter(None, (*map(element.get, _CONCRETE_NAMES), *common)), "")
        strength = re.fullmatch(r"[FL]C([0-9]{2,3})", stated.upper())
        outline = _outline(element)
        shapes = (self._shapes.get(each.get("shape")) for each in element.descendants() if element.tag.endswith("_CFT"))
        return Profile(
            self._document.origin(element),
            mark=element.get("name"),
            cantilever=element.flag("isCanti"),
            concrete=outline and outline._replace(strength=float(strength[1]) if strength else None),
            tube=next((shape.section for shape in shapes if shape), None),
        )

    def _steel(self, element: Element) -> Figure:
        inside = list(element.descendants())
        bases = (_BASES.get(each.get("base_type").upper()) for each in (element, *inside))
        products = (each.get("product_code") for each in inside if each.tag.startswith("StbSecBaseProduct"))
        profile = Profile(
            self._document.origin(element),
            mark=element.get("name"),
            cantilever=element.flag("isCanti"),
            turned=self._turned(element),
            horizontal=element.get("kind_brace").upper() == "HORIZONTAL",
            base=next(filter(None, bases), None),
            base_product=next(products, ""),
        )
        notes: _Notes = {_WIDENED: None} if any(each.is_a("StbSecSteelBeamWidening") for each in inside) else {}
        listed = list(_listed(element))
        named = [(entry, order) for entry, order in listed if entry.get("shape") or entry.get("start_shape")]
        # Asin pads a uniform member with entries that name no shape.
        places = {entry.get("pos").upper() for entry, _ in named}
        padded = len(named) == 1 or not places.isdisjoint(("ALL", "CENTER"))
        if len(named) < len(listed) and padded and all(order is None for _, order in listed):
            listed = named
            notes |= {} if "ALL" in places else {_BLANK_SHAPES: None}
        if not listed:
            return self._unknown(
                element, "断面に鉄骨形状の指定がありません。", "Its section names no steel shape.", profile
            )
        outer_and_inner = bool(element.flag("isOutin"))
        names = _POSITIONS | (_OUTER_AND_INNER if outer_and_inner else {})
        entries = tuple(self._entry(element, entry, order, names, notes) for entry, order in listed)
        profile.notes = tuple(notes)
        for note, discrepancy in notes.items():
            self._document.warn(element, note, discrepancy)
        return Figure(profile, entries, outer_and_inner)

    def _turned(self, element: Element) -> bool | None:
        """Version 1.x's `direction` has the reverse sense, and we have no text of its default."""
        if (reference := element.flag("isReferenceDirection")) is not None:
            return not reference
        if element.get("direction") or element.get("isReferenceDirection") or self._document.version < (2, 0):
            return element.flag("direction")
        return False

    def _entry(
        self, section: Element, entry: Element, order: int | None, names: dict[str, str], notes: _Notes
    ) -> Entry:
        pos = entry.get("pos").upper()
        position = names.get(pos, "" if pos == "ALL" else pos) if order is None else f"区間 segment {order}"
        if not (entry.get("start_shape") or entry.get("end_shape")):
            return Entry(entry, pos, order, self._described(section, entry, "shape", position, notes))
        start, end = (
            self._described(section, entry, f"{end}_shape", f"{position} {names[end.upper()]}".strip(), notes)
            for end in ("start", "end")
        )
        return Entry(entry, pos, order, start, end)

    def _described(self, section: Element, entry: Element, attribute: str, position: str, notes: _Notes) -> Steel:
        document, name = self._document, entry.get(attribute)
        shape = (self._shapes.get(name) if name else None) or shape_by_name(name, entry)
        grade, web_grade = _grade(entry.get("strength_main")), _grade(entry.get("strength_web"))
        notes |= dict.fromkeys(shape.notes) | _type_against_grade(shape, grade, section.get("name"))
        label = f"{section.tag} id={section.get('id')}"
        origins = {"section": document.origin(shape.element or entry, Text(f"断面 {label}", f"from {label}"))}
        for fact, source in (("grade", "strength_main"), ("web_grade", "strength_web")):
            origins[fact] = document.origin(entry, Text(f"断面 {label} の {source}", f"{source}, from {label}"))
        faults = {} if grade else {"grade": _no_grade(entry)}
        if shape.fault:
            faults["section"] = shape.fault
            document.warn(shape.element or entry, shape.fault)
        return Steel(position, shape.section, grade, web_grade if web_grade != grade else None, origins, faults)


_CONCRETE_NAMES = ("strength_concrete", "concrete_strength")


def _outline(section: Element) -> Concrete | None:
    """Of a concrete section, at the centre where it changes."""
    shapes = [each for each in section.descendants() if "Bar" not in each.tag and "Steel" not in each.tag]
    for shape in sorted(shapes, key=lambda shape: shape.get("pos").upper() != "CENTER"):
        width = shape.size("width", "width_center", "width_start", "start_width", "width_X", "DX")
        depth = shape.size("depth", "depth_center", "depth_start", "start_depth", "width_Y", "DY")
        if width and depth:
            return Concrete(width, depth)
        if "Circle" in shape.tag and (diameter := shape.size("D")):
            return Concrete(diameter, diameter, round=True)
    return None


def _listed(parent: Element) -> Iterator[tuple[Element, int | None]]:
    """Each element that names a shape, however the version nests them, with its place in a 2.1 sequence."""
    for element in parent.children:
        if not element.tag.startswith("StbSecSteel") or element.is_a("StbSecSteelBeamWidening"):
            continue
        if element.children:
            yield from _listed(element)
        else:
            order = parent.number("order")
            yield element, None if order is None else int(order)


def _grade(typed: str) -> str | None:
    grade = "".join(unicodedata.normalize("NFKC", typed).upper().split())
    return None if grade in _BLANK_GRADES else grade


def _no_grade(entry: Element) -> Text:
    return Text(
        f"モデルに鋼種の記載がありません（{entry.line}行目）。grade で与えてください。",
        f"The model gives no grade (line {entry.line}). Give it as grade.",
    )


def _type_against_grade(shape: SteelShape, grade: str | None, mark: str) -> _Notes:
    stated = shape.element.get("type").upper() if shape.element else ""
    if stated not in _COLD_FORMED_TYPES or not grade or grade.startswith(stated):
        return {}
    finding = Text(
        f"形状タイプは {stated} ですが、鋼種は {grade} です。",
        f"The shape's type is {stated} but its grade is {grade}.",
    )
    advice = Text(
        "鋼種に従って検定しますので、どちらが正しいか確かめてください。",
        "The checks follow the grade; confirm which is right.",
    )
    return {sentences(finding, advice): Discrepancy("model.grade", finding, mark)}
