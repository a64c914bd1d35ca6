"""The one step of the pipeline that the recalculation is."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from tekihan._evaluate.recalculated import verdicts_on_ours
from tekihan._evaluate.run import Run
from tekihan._facts.analysis import Analysis, Diagrams, LoadCase, OnOurs, StoreyFigures, Support
from tekihan._facts.building import Building, Subject
from tekihan._facts.frame import Frame
from tekihan._facts.storey_order import with_storey_order
from tekihan._problems import NOWHERE, Discrepancy, Problem
from tekihan._recalculation.asking import Lacking, Notes, Rules
from tekihan._recalculation.audit import audit
from tekihan._recalculation.deformation import deformation_of
from tekihan._recalculation.found import Found
from tekihan._recalculation.loading import DIRECTIONS, FOR_EARTHQUAKE, FOR_FLOORS
from tekihan._recalculation.members import carried_by_members, diagrams_of, member_facts
from tekihan._recalculation.pairs import member_pairs, storey_pairs
from tekihan._recalculation.pushover import push_over
from tekihan._recalculation.solved import Solved, Unstable, solve
from tekihan._recalculation.storeys import STOREY
from tekihan._rules.edition import Edition
from tekihan._text import Text, sentences

_NOT_MADE = Text("再計算できません。", "There is no recalculation.")


def with_analysis(edition: Edition, building: Building, frame: Frame) -> Building:
    notes = Notes()
    try:
        return _fed(solve(frame, Rules(edition, building, notes)))
    except Lacking as lacking:
        is_unstable = isinstance(lacking, Unstable)
        warnings = [
            Problem(
                frame.file,
                NOWHERE,
                sentences(_NOT_MADE, reason),
                Discrepancy("recalculation.mechanism", reason) if is_unstable else None,
            )
            for reason in lacking.reasons
        ]
        state = {"recalculation_state": "unstable" if is_unstable else "lacking"}
        project = _stating(building.project, state)
        update = {
            "analysis": Analysis(lacking.reasons),
            "warnings": (*building.warnings, *warnings),
            "project": project,
        }
        return building.model_copy(update=update)


def _fed(solved: Solved) -> Building:
    rules, building, file = solved.rules, solved.building, solved.model.frame.file
    diagrams = diagrams_of(solved)
    shown = [number for number, case in enumerate(solved.cases) if case not in (FOR_FLOORS, FOR_EARTHQUAKE)]
    member_notes = _member_notes([solved.cases[number] for number in shown])
    pushed = push_over(solved)
    carried = carried_by_members(solved)
    members = [
        pushed.added_to(Found(subject, facts, _with_carried(member_notes, carried.get(subject.id))))
        for subject, facts in member_facts(solved, diagrams)
    ]
    storeys, figures = zip(
        *((pushed.added_to(one), pushed.shown_with(other)) for one, other in _storeys(solved)), strict=True
    )
    audited = audit(
        [
            *(
                pair
                for each, shown in zip(storeys, figures, strict=True)
                for pair in storey_pairs(each.subject, shown.figures)
            ),
            *(pair for each in members for pair in member_pairs(each.subject, each.facts)),
        ],
        rules,
    )
    cases = tuple(_cases(solved, shown))
    if (imbalance := _imbalance(cases)) > rules.constant("reaction_tolerance"):
        rules.notes.hold("反力が荷重と釣り合っていない。", "The reactions do not balance the loads.")
    found, notes = [*members, *storeys], rules.notes
    analysis = Analysis(
        assumptions=tuple(notes.assumptions),
        not_modelled=tuple(notes.not_modelled),
        margin=rules.constant("recalculation_margin"),
        cases=cases,
        slab_loads=tuple(solved.loading.slab_loads()),
        storeys=figures,
        supports=tuple(_supports(solved, shown)),
        diagrams=_only(diagrams, shown),
        pushes=pushed.pushes,
        compared=audited.compared,
        storeys_compared=audited.storeys,
        differences=audited.differences,
        causes=audited.causes,
    )
    if contested := frozenset(each.subject.id for each in found if each.contested):
        # Every subject is judged: a storey's verdict can turn on its neighbour's weight, a joint's on its column's force.
        on_ours = _holding(building, [each.on_ours() for each in found]).model_copy(update={"analysis": Analysis()})
        analysis = replace(analysis, contested=contested, on_ours=dict(_ratios(Run(solved.edition, on_ours))))
    warnings = [Problem(file, NOWHERE, text) for text in notes.warnings]
    state = {
        "recalculation_state": "partial" if analysis.not_modelled else "made",
        "reaction_imbalance": round(imbalance, 6),
        "loads_left_out": tuple(solved.loading.left_out),
        "compared_figures": audited.compared,
        "compared_forces": audited.forces,
        "understated_figures": sum(difference.unsafe for difference in audited.differences),
    }
    project = _stating(building.project, state)
    update = {"analysis": analysis, "warnings": (*building.warnings, *warnings), "project": project}
    return _holding(building, [each.on_theirs() for each in found]).model_copy(update=update)


def _member_notes(cases: Sequence[str]) -> dict[str, Text]:
    names = ", ".join(cases)
    return {
        "forces": Text(f"荷重ケース {names} の立体解析による。", f"From the analysis of the load cases {names}."),
        "deflection": Text("固定荷重と地震用の積載荷重による", "Under the dead load and the earthquake's live load"),
        "seismic_axial": Text(
            "長期の軸力に、割り増した地震力による軸力を加えた値",
            "The long-term force, and the earthquake's raised to the second stage",
        ),
    }


def _with_carried(notes: dict[str, Text], carried: Text | None) -> dict[str, Text]:
    return notes | {"forces": sentences(notes["forces"], carried)} if carried else notes


def _storeys(solved: Solved) -> Iterator[tuple[Found, StoreyFigures]]:
    loading = solved.loading
    for number, (subject, deformation) in enumerate(zip(solved.storeys, deformation_of(solved), strict=True)):
        figures = {name: each[number] / (1 if name == "Ai" else 1e3) for name, each in loading.figures.items()}
        weights = {label: weight / 1e3 for label, weight in loading.weights[number].items() if weight}
        sums = [f"{weight:,.1f}" for weight in weights.values()]
        notes = {
            "storey_weight": Text(
                "＋".join(f"{label.ja} {each}" for label, each in zip(weights, sums, strict=True)) + " kN",
                " + ".join(f"{label.en} {each}" for label, each in zip(weights, sums, strict=True)) + " kN",
            )
        }
        for name in deformation:
            shear = f"{figures[f'shear_{name[-1]}']:,.1f} kN"
            notes[name] = Text(f"地震層せん断力 {shear} による", f"Under a storey shear of {shear}")
        found = Found(subject, {"storey_weight": figures["weight"], **deformation}, notes)
        for direction in DIRECTIONS:
            if radius := deformation.get(f"elastic_radius_{direction}"):
                figures[f"eccentricity_{direction}"] = deformation[f"eccentric_distance_{direction}"] / radius
        yield found, StoreyFigures(subject.id, figures | deformation, weights)


def _cases(solved: Solved, shown: list[int]) -> Iterator[LoadCase]:
    reactions = solved.solution.reactions[:, :, :3].sum(axis=1) / 1e3
    for number in shown:
        case, (x, y, z) = solved.loading.cases[number], reactions[number].tolist()
        yield LoadCase(
            case.name, case.label, (case.total[0] / 1e3, case.total[1] / 1e3, case.total[2] / 1e3), (x, y, z)
        )


def _supports(solved: Solved, shown: list[int]) -> Iterator[Support]:
    structure, names = solved.model.structure, [solved.cases[number] for number in shown]
    for node in np.intersect1d(np.flatnonzero(structure.supports.any(axis=1)), structure.ends).tolist():
        reactions = (solved.solution.reactions[shown, node, :3] / 1e3).tolist()
        x, y, z = structure.nodes[node].tolist()
        yield Support(solved.model.place(node), (x, y, z), dict(zip(names, map(tuple, reactions), strict=True)))


def _only(diagrams: Diagrams, cases: list[int]) -> Diagrams:
    names = ("N", "Mx", "My", "Q", "Q_weak", "displacement")
    return replace(diagrams, **{name: getattr(diagrams, name)[cases] for name in names})


def _imbalance(cases: Sequence[LoadCase]) -> float:
    loads, reactions = np.array([(case.loads, case.reactions) for case in cases]).swapaxes(0, 1)
    size = np.linalg.norm(loads, axis=1)
    return float((np.linalg.norm(loads + reactions, axis=1)[size > 0] / size[size > 0]).max())


def _stating(project: Subject, facts: Mapping[str, object]) -> Subject:
    """These say how the recalculation went, so no margin applies to them."""
    return Found(project, facts, {}).on_ours().model_copy(update={"recalculated": frozenset()})


def _holding(building: Building, subjects: list[Subject]) -> Building:
    """With these in place of their namesakes, and the storeys last, from the bottom."""
    new = {subject.id: subject for subject in subjects}
    kept = [new.get(subject.id, subject) for subject in building.subjects if subject.kind != STOREY]
    storeys = [subject for subject in subjects if subject.kind == STOREY]
    return with_storey_order(building.model_copy(update={"subjects": (*kept, *storeys)}))


def _ratios(run: Run) -> Iterator[tuple[tuple[str, str], OnOurs]]:
    for block in run.blocks:
        for clause, outcome in block.outcomes.items():
            for index, found in verdicts_on_ours(outcome.judgement, block.evaluator.book):
                yield (block.subjects[index].id, clause), found
