"""What a recalculation leaves for the results and the report. Forces are in kN and kN·m, lengths in mm."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tekihan._facts.pushover import PushOver
from tekihan._text import Text

Floats = NDArray[np.float64]
Vector = tuple[float, float, float]


class LoadCase(NamedTuple):
    name: str  # G+P, S, EX, WY, -EX and the like
    label: Text
    loads: Vector  # their sum in X, Y and Z, from areas, lengths and storey shears
    reactions: Vector


class SlabLoad(NamedTuple):
    """One row of the load table as it was used, in N/m²."""

    mark: str
    area: float  # m²
    dead: float
    live_floor: float
    live_frame: float
    live_seismic: float
    snow: float | None  # the most on a slab of this mark, if one is open to the sky


class StoreyFigures(NamedTuple):
    subject: str
    # weight, Ai, shear, drift_x, drift_y and more: the keys of the JSON result
    figures: dict[str, float]
    weights: dict[Text, float]  # what makes up the weight


class Support(NamedTuple):
    place: Text
    point: Vector
    reactions: dict[str, Vector]  # by load case


@dataclass(frozen=True)
class Diagrams:
    """All members' stations, end to end. The first axis of a force or a displacement is the load case."""

    stations: Mapping[str, slice]  # by member id
    x: Floats  # from the member's start; a place where a force jumps comes twice
    points: Floats  # (stations, 3)
    depth: Floats  # (stations, 3): the side that a positive Mx compresses
    width: Floats  # the same for My
    N: Floats
    Mx: Floats
    My: Floats
    Q: Floats
    Q_weak: Floats
    displacement: Floats  # (cases, stations, 3)


class Difference(NamedTuple):
    """A figure of the designer's, and ours."""

    subject: str
    what: Text  # such as 長期 曲げモーメント
    theirs: float
    ours: float
    unit: str
    place: Text  # where the designer gives it
    cause: int | None = None  # its index in `Analysis.causes`
    unsafe: bool = True  # theirs flatters the building
    fact: str = ""  # that states theirs

    @property
    def ratio(self) -> float:
        return self.theirs / self.ours


class OnOurs(NamedTuple):
    """An item as it would stand with our figures in place of the designer's."""

    ratio: float | None
    unmet: bool


@dataclass(frozen=True)
class Analysis:
    lacking: tuple[Text, ...] = ()  # why there is no recalculation; then nothing else is filled in
    assumptions: tuple[Text, ...] = ()
    not_modelled: tuple[Text, ...] = ()  # any of these holds every verdict that rests on the recalculation
    margin: float = 0  # a ratio this near its limit is for review
    cases: tuple[LoadCase, ...] = ()
    slab_loads: tuple[SlabLoad, ...] = ()
    storeys: tuple[StoreyFigures, ...] = ()  # from the bottom
    supports: tuple[Support, ...] = ()
    diagrams: Diagrams | None = None
    pushes: tuple[PushOver, ...] = ()
    compared: int = 0  # how many of the designer's figures were set beside ours
    storeys_compared: tuple[Difference, ...] = ()  # the storeys' figures among them, differing or not
    differences: tuple[Difference, ...] = ()  # the gravest first
    causes: tuple[Text, ...] = ()
    contested: frozenset[str] = frozenset()  # the subjects that have some figure of the designer's in place of ours
    on_ours: Mapping[tuple[str, str], OnOurs] = field(default_factory=dict)  # by subject and clause, if any is
