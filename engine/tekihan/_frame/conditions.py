"""The designer analysed the model with its own conditions, so another input's value is more than an override."""

from collections import defaultdict
from collections.abc import Iterator

from tekihan._facts.building import Subject
from tekihan._facts.drafts import same, where
from tekihan._facts.fields import Vocabulary
from tekihan._facts.transcript import Stated, Transcript
from tekihan._facts.typed import Unusable, key_of, shown
from tekihan._facts.values import read_value
from tekihan._problems import Discrepancy, Problem
from tekihan._text import Text, sentences

_FLOOR_LOAD = "floor_load"
_LATTER_IS_USED = Text(
    "後者を用います。どちらで計算したか確かめてください。",
    "The latter is used. Ask which the design was calculated with.",
)


def _readable(stated: Stated, vocabulary: Vocabulary) -> Stated:
    found = {}
    for name, (value, origin) in stated.items():
        try:
            if name in vocabulary.fields:
                found[name] = read_value(value, vocabulary.fields[name]), origin
        except Unusable:
            continue
    return found


def _values(stated: Stated) -> dict[str, object]:
    return {name: value for name, (value, _) in stated.items()}


def conflicts(stated: Stated, subject: Subject, vocabulary: Vocabulary) -> Iterator[Problem]:
    whose = Text(f"床 {subject.id} の", f"Slab {subject.id}: ") if subject.kind == _FLOOR_LOAD else Text("", "")
    for name, (modelled, origin) in _readable(stated, vocabulary).items():
        if name in subject.facts and not same(modelled, used := subject.facts[name]):
            field, other = vocabulary.fields[name], where(subject.origin_of(name))
            ours, theirs = (field.choices.get(each) if field.choices else None for each in (used, modelled))
            ours, theirs = ours or Text.same(shown(used)), theirs or Text.same(shown(modelled))
            finding = Text(
                f"{whose.ja}{field.label.ja}は、モデルの計算データでは {theirs.ja} ですが、{other.ja} では {ours.ja} です。",
                f"{whose.en}{field.label.en} is {theirs.en} in the model's calculation data, but {ours.en} at {other.en}.",
            )
            message = sentences(finding, _LATTER_IS_USED)
            yield Problem(origin.file, origin.place, message, Discrepancy("model.conditions", finding))


def add_live_loads(transcript: Transcript, subjects: dict[str, Subject], vocabulary: Vocabulary) -> Iterator[Problem]:
    """To the rows of the load table. Figures beside a use are then checked against the Order's table, as any are."""
    by_mark: defaultdict[str, list[Stated]] = defaultdict(list)
    for slab, _ in transcript.slabs:
        if stated := transcript.live_loads.get(slab.id):
            by_mark[key_of(slab.mark)].append(stated)
    rows = {key_of(subject.id): subject for subject in subjects.values() if subject.kind == _FLOOR_LOAD}
    for mark, (first, *others) in by_mark.items():
        if (row := rows.get(mark)) is None:
            continue
        if any(_values(other) != _values(first) for other in others):
            message = Text(
                f"計算データの積載荷重は、同じ符号 {row.id} の床どうしで異なるため、使っていません。床荷重には最も大きいものを与えてください。",
                f"The calculation data gives the slabs marked {row.id} different live loads, and none is used. Give floor_loads the greatest.",
            )
            yield Problem(*next(iter(first.values()))[1][:2], message)
            continue
        yield from conflicts(first, row, vocabulary)
        new = {name: each for name, each in _readable(first, vocabulary).items() if name not in row.facts}
        facts, origins = ({name: each[index] for name, each in new.items()} for index in (0, 1))
        subjects[row.id] = row.model_copy(update={"facts": row.facts | facts, "origins": row.origins | origins})
