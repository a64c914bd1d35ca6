"""A JSON Schema of rule files as they are written, for editors to complete and check them."""

import json
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel, BeforeValidator, RootModel

from tekihan._facts.units import UNITS
from tekihan._rules import schema
from tekihan._rules.entries import USES, WITHDRAW
from tekihan._rules.lowering.short_forms import NOTE_KINDS
from tekihan._rules.shapes import is_citation
from tekihan._text import Text

Json = dict[str, Any]

_SCALAR: Json = {"type": ["string", "number", "boolean"]}
_WORD: Json = {"anyOf": [_SCALAR, {"type": "array", "maxItems": 0}]}
_WORDS: Json = {"type": ["string", "array"]}
_PLAIN: dict[Any, Json] = {str: _WORD, float: {"type": "number"}, int: {"type": "integer"}, bool: {"type": "boolean"}}
_REPEATED = {"for_each": _WORDS, "only_for": {"type": "object"}}
_HELP = {
    "amend": "元の版の定義のうち、書いたキーだけを変える / Change only these keys of the inherited definition",
    "title": "規定の名前 / Its name",
    "summary": "規定が求めること（一、二文） / What the provision requires",
    "cite": "出典の id と箇所。例: bsl-order 第65条 / A source's id, then the passage",
    "applies": "対象。kind は必須 / What it applies to; `kind` is required",
    "provisos": "ただし書。最初に当てはまるものが判定を決める / Exceptions; the first that holds decides",
    "require": "満たすべき式。数値には単位を付ける（20 m） / The requirement; numbers take units",
    "cases": "場合分け。ちょうど一つが当てはまる / Exactly one of them holds",
    "first": "場合分け。最初に当てはまるものによる / The first that holds",
    "let": "この条項だけで使う量 / The clause's own quantities",
    "doubts": "判定を要判断・情報不足に変える疑義 / What opens a verdict",
    "about": "疑義のある入力項目か量 / The fact or quantity in doubt",
    "when": "条件 / The condition",
    "because": "報告書に載せる理由 / The reason, for the report",
    "ask": "指摘事項で設計者に求める文。審査者だけで判断できるなら false / What the letter asks the designer; false if the official settles it",
    "is_ratio": "検定比と同じく切り上げて示す / Printed as a ratio is: rounded up",
    "needs": "足りない入力項目 / The facts to ask for",
    "assume": "報告書に載せる仮定 / The assumption, for the report",
    "if_not_met": "この仮定の下で満たさないときの判定 / What a failure becomes under this assumption",
    "word": "値が語のとき、value の代わりに書く / In place of `value`, where that is a word",
    "named": "引数の語ごとの名前 / The names, one for each word of the parameters",
}


def rule_schema_json() -> str:
    """One schema serves both a rule file and edition.yaml, which is told by its `format`."""
    models: dict[str, Json] = {
        "Text": {
            "anyOf": [
                _SCALAR,
                _object({"ja": _SCALAR, "en": _SCALAR}),
            ]
        }
    }
    sections = {name: _mapping(_of(model, models)) for name, model in schema.SECTIONS.items()}
    sections |= {WITHDRAW: _mapping(_of(Text, models)), USES: {"type": "object"}}
    for name, model in schema.SECTIONS.items():
        if required := [key for key, field in model.model_fields.items() if field.is_required() and key != "root"]:
            sections[name]["additionalProperties"] |= {"if": {"required": ["amend"]}, "else": {"required": required}}
    whole = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "tekihan rules, format 2",
        "if": {"required": ["format"]},
        "then": _of(schema.EditionInfo, models),
        "else": _object(sections),
        "$defs": models,
    }
    return json.dumps(whole, ensure_ascii=False, indent=1) + "\n"


def _object(properties: dict[str, Json]) -> Json:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _mapping(values: Json) -> Json:
    return {"type": "object", "additionalProperties": values}


def _or_null(inner: Json) -> Json:
    """In an amendment, null removes a key."""
    return {"anyOf": [inner, {"type": "null"}]}


def _of(annotation: Any, models: dict[str, Json]) -> Json:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        inner = _of(arguments[0], models)
        lone = inner.get("type") == "array" and any(isinstance(item, BeforeValidator) for item in arguments)
        return {"anyOf": [inner, inner["items"]]} if lone else inner
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin in (Union, UnionType):
        return {"anyOf": [{"type": "null"} if item is NoneType else _of(item, models) for item in arguments]}
    if origin in (tuple, list):
        alike = len({*map(repr, arguments)} - {"Ellipsis"}) == 1
        return {"type": "array", "items": _of(arguments[0], models) if alike else {}}
    if origin is dict:
        return _mapping(_or_null(_of(arguments[1], models)))
    if annotation is Text or (isinstance(annotation, type) and issubclass(annotation, BaseModel)):
        if annotation.__name__ not in models:
            models[annotation.__name__] = {}  # it may hold itself
            models[annotation.__name__] = _model(annotation, models)
        return {"$ref": f"#/$defs/{annotation.__name__}"}
    return _PLAIN.get(annotation, {})


def _model(model: Any, models: dict[str, Json]) -> Json:
    hints = get_type_hints(model, include_extras=True)
    if issubclass(model, RootModel):
        return _of(model.model_fields["root"].annotation, models)
    keys = {key: _or_null(_of(hints[key], models)) for key in model.model_fields if key != "written_at"}
    if "unit" in keys:
        keys["unit"] = _or_null({"enum": list(UNITS)})
    if model in schema.SECTIONS.values():
        keys |= {"amend": {"const": True}, "named": {"type": "array"}}
    if model in (schema.Alternative, schema.Case, schema.Check, schema.Requirement, schema.Doubt, schema.Note):
        keys |= _REPEATED
    if model is schema.Alternative:
        keys |= {"if_not_met": {"enum": ["missing", "review"]}, "word": {"type": ["string", "integer"]}}
    if model is schema.Note:
        keys |= dict.fromkeys(NOTE_KINDS, _of(Text, models))
    whole = _object({key: value | ({"description": _HELP[key]} if key in _HELP else {}) for key, value in keys.items()})
    has_short_form = model in (schema.Quantity, schema.Requirement, schema.Note) or is_citation(model)
    return {"anyOf": [whole, _WORD]} if has_short_form else whole
