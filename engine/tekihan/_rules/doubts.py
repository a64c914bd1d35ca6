"""Doubts, handed to the clauses that they reach. The evaluator knows them as `validity` and `overrides`."""

import re
from collections.abc import Iterable, Mapping

from tekihan._facts.fields import Vocabulary
from tekihan._rules import schema

# Far quicker than parsing every formula, which a run would otherwise never do.
_NAMES = re.compile(r'"[^"]*"|\'[^\']*\'|\.\w+|(\w+)')


def with_doubts(
    clauses: Mapping[str, schema.Clause],
    doubts: Mapping[str, schema.InputDoubt],
    quantities: Mapping[str, schema.Quantity],
    rows: Mapping[str, schema.Rows],
    vocabulary: Vocabulary,
) -> dict[str, schema.Clause]:
    direct: dict[str, set[str]] = {}

    def names_in(definition: schema.Quantity | schema.Rows) -> set[str]:
        more = definition.minimise if isinstance(definition, schema.Quantity) else definition.within
        return _names([more or "", *(source for _, source in definition.expressions())])

    def read_by(clause: schema.Clause) -> set[str]:
        seen: set[str] = set()
        pending = _names(source for path, source in clause.expressions() if path[0] not in schema.DISPLAYS)
        pending |= {check.rows for check in clause.all_checks if check.rows} | _names(clause.applies)
        while pending:
            seen.add(name := pending.pop())
            if name in clause.let:
                pending |= names_in(clause.let[name]) - seen
            elif definition := quantities.get(name) or rows.get(name):
                if name not in direct:
                    direct[name] = names_in(definition)
                pending |= direct[name] - seen
        return seen

    def has(clause: schema.Clause, name: str) -> bool:
        field, kinds = vocabulary.fields.get(name), clause.applies["kind"]
        groups = (vocabulary.kinds[kind].group for kind in kinds if kind in vocabulary.kinds)
        return field is None or not {"project", *kinds, *groups}.isdisjoint(field.of)

    traced = any(not doubt.clauses for doubt in doubts.values())
    result = {}
    for clause_id, clause in clauses.items():
        read = read_by(clause) if traced else set()
        reaching: list[tuple[schema.Path, schema.Doubt]] = [
            (("clauses", clause_id, "doubts", at), doubt) for at, doubt in enumerate(clause.doubts)
        ]
        reaching += [
            (("doubts", name), doubt)
            for name, doubt in doubts.items()
            if (
                clause_id in doubt.clauses
                if doubt.clauses
                else any(fact in read and has(clause, fact) for fact in doubt.about)
            )
        ]
        if "overrides" in clause.model_fields_set:  # format 1 listed there all that might excuse a failure
            reaching = [(place, doubt) for place, doubt in reaching if doubt.opens != "fail"]
        result[clause_id] = _doubted(clause, reaching) if reaching else clause
    return result


def _names(sources: Iterable[str]) -> set[str]:
    return {name for source in sources for name in _NAMES.findall(source)}


def _doubted(clause: schema.Clause, doubts: list[tuple[schema.Path, schema.Doubt]]) -> schema.Clause:
    validity, overrides = list(clause.validity), list(clause.overrides)
    for written_at, doubt in doubts:
        common = {"because": doubt.because, "ask": doubt.ask, "cite": doubt.cite, "written_at": written_at}
        if doubt.unless is not None and doubt.opens == "pass" and not doubt.needs:
            validity.append(schema.Validity.model_validate({"that": doubt.unless, **common}))
            continue
        when = f"not ({doubt.unless})" if doubt.when is None else doubt.when
        becomes = "missing" if doubt.needs else "review"
        turn = {"verdict": doubt.opens, "when": when, "becomes": becomes, "needs": doubt.needs}
        overrides.append(schema.Override.model_validate(turn | common))
    return clause.model_copy(update={"validity": tuple(validity), "overrides": tuple(overrides)})
