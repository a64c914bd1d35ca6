"""The XML of a model as a small tree in which the versions' spellings coincide.

Expat is used because libxml2 reports wrong line numbers past line 65,535, and origins cite lines.
"""

import codecs
import functools
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from tekihan._decoding import decode
from tekihan._facts.building import Origin
from tekihan._problems import NOWHERE, Discrepancy, InputError, Problem, at_line, refusal
from tekihan._readers.limits import NESTING
from tekihan._text import Text

MAX_ELEMENTS = 5_000_000

_DECLARED_ENCODING = re.compile(r"""\s*<\?xml[^>]{0,200}?encoding\s*=\s*["']([\w.-]+)["']""")
_FLAGS = {"true": True, "1": True, "false": False, "0": False}


@functools.lru_cache(maxsize=4096)
def _key(name: str) -> str:
    """Makes 1.x's idNode_start and StbNodeid_List equal to 2.x's id_node_start and StbNodeIdList."""
    return name.rpartition(":")[2].replace("_", "").lower()


@dataclass(slots=True, eq=False)
class Element:
    tag: str
    line: int
    order: int
    attributes: dict[str, str]
    children: list["Element"] = field(default_factory=list)
    words: list[str] | None = None

    def is_a(self, tag: str) -> bool:
        return _key(self.tag) == _key(tag)

    def get(self, name: str) -> str:
        return self.attributes.get(_key(name), "").strip()

    def reference(self, name: str) -> str:
        """An id, in which leading zeros mean nothing."""
        return _plain_id(self.get(name))

    def number(self, name: str, digits: int = 6) -> float | None:
        typed = self.attributes.get(_key(name))
        if not typed:
            return None
        try:
            value = float(typed)
        except ValueError:
            return None
        return round(value, digits) if math.isfinite(value) else None

    def size(self, *names: str) -> float | None:
        """The first of these that is above zero."""
        return next((value for name in names if (value := self.number(name)) and value > 0), None)

    def flag(self, name: str) -> bool | None:
        return _FLAGS.get(self.get(name).lower())

    def find(self, *path: str) -> list["Element"]:
        """The elements at a path of tags below this one; * is any tag."""
        found = [self]
        for tag in path:
            wanted = _key(tag)
            found = [child for parent in found for child in parent.children if wanted in ("*", _key(child.tag))]
        return found

    def descendants(self) -> Iterator["Element"]:
        for child in self.children:
            yield child
            yield from child.descendants()

    def listed_ids(self) -> list[str]:
        return [_plain_id(word) for word in "".join(self.words or ()).split()]

    def node_ids(self) -> list[str]:
        """The nodes of an outline, axis or storey, in either of the two ways to list them."""
        ordered = [id_ for order in self.find("StbNodeIdOrder") for id_ in order.listed_ids()]
        return ordered or [node.reference("id") for node in self.find("StbNodeIdList", "StbNodeId")]

    @property
    def place(self) -> Text:
        label = f"{self.tag} id={self.get('id')}" if self.get("id") else self.tag
        name = self.get("name")
        if name:
            return Text(f"{self.line}行目 {label}「{name}」", f"line {self.line}, {label} '{name}'")
        return Text(f"{self.line}行目 {label}", f"line {self.line}, {label}")


def _plain_id(word: str) -> str:
    return word.lstrip("0") or word[:1]


@dataclass
class Document:
    file: str
    root: Element
    warnings: list[Problem]
    by_tag: dict[str, list[Element]]

    @property
    def version(self) -> tuple[int, int]:
        """One that is not stated is taken as 2.0."""
        stated = re.match(r"([12])\.([0-9])", self.root.get("version"))
        return (int(stated[1]), int(stated[2])) if stated else (2, 0)

    def all(self, *tags: str) -> list[Element]:
        """In the file's order, wherever they stand: some exporters leave out the wrappers."""
        found = [element for key in dict.fromkeys(map(_key, tags)) for element in self.by_tag.get(key, ())]
        return sorted(found, key=lambda element: element.order) if len(tags) > 1 else found

    def by_id(self, *tags: str) -> dict[str, Element]:
        return {element.reference("id"): element for element in self.all(*tags)}

    def origin(self, element: Element, note: Text | None = None) -> Origin:
        return Origin(self.file, element.place, note)

    def warn(self, element: Element, message: Text, discrepancy: Discrepancy | None = None) -> None:
        self.warnings.append(Problem(self.file, element.place, message, discrepancy))


def open_document(file: str, content: bytes) -> Document:
    """Raises InputError for a file that is not ST-Bridge of a version that we read."""
    text, warnings = _decoded(file, content)
    builder = _TreeBuilder(file)
    document = Document(file, builder.parse(text), warnings, builder.by_tag)
    _check_version(document)
    return document


def _codec(label: str) -> str:
    try:
        name = codecs.lookup(label).name
    except LookupError:
        name = "cp932" if label.lower() in ("windows-31j", "x-sjis") else label
    return "utf-16" if name.startswith("utf-16") else {"shift_jis": "cp932", "utf-8-sig": "utf-8"}.get(name, name)


def _decoded(file: str, content: bytes) -> tuple[str, list[Problem]]:
    try:
        text, encoding = decode(content)
    except UnicodeDecodeError:
        raise refusal(
            file,
            "文字コードを判別できません。ST-Bridge ファイルであることを確かめ、UTF-8 か Shift_JIS で出力し直してください。",
            "The encoding is not recognised. Make sure that this is an ST-Bridge file, and export it again as UTF-8 or Shift_JIS.",
        ) from None
    messages = []
    declared = _DECLARED_ENCODING.match(text)
    if declared and not text.isascii() and _codec(declared[1]) != _codec(encoding):
        messages.append(
            Text(
                f"文字コードは {declared[1]} と宣言されていますが、内容は {encoding} でしたので {encoding} として読みました。",
                f"The file declares the encoding {declared[1]} but holds {encoding}, and was read as {encoding}.",
            )
        )
    if "\ufffd" in text:
        messages.append(
            Text(
                "文字化けした文字があります。寸法には影響しませんが、名称を正しく表示するには出力し直してください。",
                "Some characters were lost when the file was saved. Dimensions are not affected; export it again to mend the names.",
            )
        )
    return text, [Problem(file, NOWHERE, message) for message in messages]


class _TreeBuilder:
    def __init__(self, file: str) -> None:
        self._file = file
        self._open = [Element("", 0, 0, {})]
        self.by_tag: defaultdict[str, list[Element]] = defaultdict(list)
        self._count = 0
        self._lines_cut = 0
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = lambda _tag: self._open.pop()
        self._parser.CharacterDataHandler = self._characters
        self._parser.StartDoctypeDeclHandler = self._doctype

    def parse(self, text: str) -> Element:
        # Editors leave blank lines before the declaration, and old tools an end-of-file mark after the root.
        body = text.lstrip("\ufeff \t\r\n")
        self._lines_cut = text.count("\n", 0, len(text) - len(body))
        body = body.rstrip("\x00\x1a \t\r\n")
        if not body.startswith("<"):
            raise refusal(
                self._file,
                "ファイルが空か、XML ではありません。構造計算プログラムから ST-Bridge 形式で出力し直してください。",
                "The file is empty or is not XML. Export the model again as ST-Bridge.",
            )
        try:
            self._parser.Parse(body, True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            raise self._refusal(
                f"XML が壊れているか、途中で切れています（{cause}）。構造計算プログラムから出力し直してください。",
                f"The XML is damaged or cut short ({cause}). Export the model again.",
            ) from None
        return self._open[0].children[0]

    def _refusal(self, ja: str, en: str) -> InputError:
        line = self._parser.CurrentLineNumber + self._lines_cut
        return InputError([Problem(self._file, at_line(line), Text(ja, en))])

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._count += 1
        if len(self._open) > NESTING:
            raise self._refusal(
                f"要素の入れ子が上限の {NESTING} 段を超えています。モデルを出力し直してください。",
                f"Elements are nested deeper than the limit of {NESTING}. Export the model again.",
            )
        if self._count > MAX_ELEMENTS:
            raise self._refusal(
                f"要素の数が上限の {MAX_ELEMENTS:,} を超えています。棟ごとに分けて出力してください。",
                f"There are more elements than the limit of {MAX_ELEMENTS:,}. Export each building separately.",
            )
        element = Element(
            tag.rpartition(":")[2],
            self._parser.CurrentLineNumber + self._lines_cut,
            self._count,
            dict(zip(map(_key, attributes), attributes.values(), strict=True)),
        )
        self.by_tag[_key(tag)].append(element)
        self._open[-1].children.append(element)
        self._open.append(element)

    def _characters(self, text: str) -> None:
        element = self._open[-1]
        if element.words is not None:
            element.words.append(text)
        elif not text.isspace():
            element.words = [text]

    def _doctype(self, *_declaration: object) -> None:
        # Entities can be declared only here, so this shuts out both their expansion and other files.
        raise self._refusal(
            "DOCTYPE 宣言のあるファイルは、安全のため読み込みません。ST-Bridge には不要ですので、宣言を削除してください。",
            "For safety, a file with a DOCTYPE declaration is not read. ST-Bridge needs none: remove it.",
        )


def _check_version(document: Document) -> None:
    root = document.root
    if not root.is_a("ST_BRIDGE"):
        raise refusal(
            document.file,
            f"ST-Bridge ファイルではありません（最上位の要素が ST_BRIDGE ではなく {root.tag} です）。ST-Bridge 形式で出力してください。",
            f"This is not ST-Bridge: the root element is {root.tag}, not ST_BRIDGE. Export the model as ST-Bridge.",
        )
    version = root.get("version")
    if version and version.partition(".")[0] not in ("1", "2"):
        raise refusal(
            document.file,
            f"ST-Bridge のバージョン {version} には対応していません。1.3、1.4、2.0、2.1 のいずれかで出力してください。",
            f"ST-Bridge version {version} is not supported. Export the model as 1.3, 1.4, 2.0 or 2.1.",
        )
    if not root.find("StbModel"):
        raise refusal(
            document.file,
            "モデル（StbModel）がありません。節点、部材、断面を含めて出力し直してください。",
            "The file holds no StbModel. Export it again with its nodes, members and sections.",
        )
    if version.split(".")[:2] not in (["1", "1"], ["1", "3"], ["1", "4"], ["2", "0"], ["2", "1"]):
        document.warn(
            root,
            Text(
                f"バージョン「{version}」は動作を確認していません。読み取った部材と断面を確かめてください。",
                f"Version '{version}' is not one that has been tried. Check the members and sections that were read.",
            ),
        )
