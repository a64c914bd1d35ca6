# What model.stb does not say about an invented office. The forces are made up, not analysed.
# It has failures and open items on purpose; the comments point them out.
project:
  route: 2
  building_height: 8.6 m
  eaves_height: 8.0 m
  storeys_above_ground: 2
  column_spacing: 12 m
  floor_area: 345.6
  aspect_ratio: 0.72
  shear_coefficient: 0.2
  light_gauge: false
  heavy_roof_use: false
  seismic_braces: true
  diaphragm: through
  box_column_factor: 1.4
  connections_listed: all
  framing_is_all_bracing: true

storeys:
  - {name: 1F, storey_height: 4200, drift_x: 6.2, drift_y: 17.9, eccentricity_x: 0.02, eccentricity_y: 0.04,
     brace_share_x: 0.68, brace_share_y: 0, brace_stress_factor_x: 1.5}
  - {name: 2F, storey_height: 3800, drift_x: 4.4, drift_y: 13.1, eccentricity_x: 0.03, eccentricity_y: 0.05,
     brace_share_x: 0.62, brace_share_y: 0, brace_stress_factor_x: 1.5}

common:
  - {kind: column, k_x: 1.6, k_y: 1.6}
  - kind: column
    storey: 1F
    seismic_axial: 720
    forces:
      - {case: L, term: long, N: 380, Mx: [-48, 96], My: [-6, 12], Q: 34, Q_weak: 4}
      - {case: L+Ex, term: short, N: 590, Mx: [-48, 96], My: [-112, 84], Q: 34, Q_weak: 47}
      - {case: L+Ey, term: short, N: 450, Mx: [-395, 342], My: [-6, 12], Q: 175, Q_weak: 4}
  - kind: column
    storey: 2F
    seismic_axial: 270
    forces:
      - {case: L, term: long, N: 150, Mx: [-132, 118], My: [-15, 17], Q: 66, Q_weak: 8}
      - {case: L+Ex, term: short, N: 215, Mx: [-132, 118], My: [-58, 66], Q: 66, Q_weak: 33}
      - {case: L+Ey, term: short, N: 175, Mx: [-228, 262], My: [-15, 17], Q: 129, Q_weak: 8}

  - {kind: girder, lateral_brace_strength: 180, lateral_brace_stiffness: 40, lateral_brace_holds: both_flanges}
  - mark: G1
    braces: [2400, 4800]
    deflection: 6.1
    forces:
      - {case: L, term: long, Mx: [-62, 38, -66], Q: 56}
      - {case: L+Ex, term: short, Mx: [48, 38, -172], Q: 86}
      - {case: L-Ex, term: short, Mx: [-172, 38, 40], Q: 85}
  - mark: G2
    deflection: 19.5
    strength_factor: 1.1
    forces:
      - {case: L, term: long, Mx: [-268, 245, -268], Q: 171}
      - {case: L+Ey, term: short, Mx: [74, 245, -610], Q: 228}
      - {case: L-Ey, term: short, Mx: [-610, 245, 74], Q: 228}
  - mark: G3  # fails: three roof beams are too few to brace it
    deflection: 21.0
    forces:
      - {case: L, term: long, Mx: [-118, 152, -118], Q: 90}
      - {case: L+Ey, term: short, Mx: [26, 152, -262], Q: 114}
      - {case: L-Ey, term: short, Mx: [-262, 152, 26], Q: 114}

  - {mark: B1, slab_as_bracing: true, slab: composite, slab_connection: plug_weld, deck_thickness: 1.2, weld_pitch: 300,
     plug_weld_diameter: 25, plug_weld_gap: 1, plug_weld_edge: 40}
  - {mark: B1, storey: 2F, deflection: 12.8, forces: [{case: L, term: long, Mx: [0, 114, 0], Q: 63}]}
  - {mark: B1, storey: RF, deflection: 10.9, forces: [{case: L, term: long, Mx: [0, 97, 0], Q: 54}]}

  - mark: V1
    k_x: 1
    k_y: 1
    forces:
      - {case: L+Ex, term: short, N: -185, Q: 0}
      - {case: L-Ex, term: short, N: 185, Q: 0}

members:
  - id: girder-6  # fails in bending, though the calculation book says that it passes
    forces:
      - {case: L, term: long, Mx: [-536, 490, -536], Q: 342}
      - {case: L+Ey, term: short, Mx: [-130, 490, -942], Q: 410}
      - {case: L-Ey, term: short, Mx: [-942, 490, -130], Q: 410}
    claimed: {ratio: "0.94"}
  - {id: girder-5, slab_as_bracing: true, slab: composite, slab_connection: stud}  # for an engineer to judge
  - {id: column-2, claimed: {lambda: "38.9", rank: FA}}
  - {id: brace-1, connection: hybrid, embedded_lengths: [400, 400], restraint_depth: 400, concrete_strength: 24}
  - {id: P1, kind: post, mark: P1, storey: 1F, section: H-150x150x7x10, grade: SS400, length: 3600, k_x: 1, k_y: 1}  # no forces

connections:
  - id: JG2
    kind: girder_end
    section: H-588x300x12x20
    grade: SN400B
    end_fracture_moment: 1480
  - {id: JV1, kind: brace_end, section: H-200x200x8x12, grade: SN400B, effective_end_area: 5200, end_fracture_strength: 1950}
  - id: JB1
    kind: bolt_group
    bolt_type: F10T
    bolt_size: 20
    bolt_spacing: 60
    hole_diameter: 22
    bolts_in_group: 4
    friction_planes: 1
    bolt_forces: [{case: L, term: long, group_shear: 63, group_tension: 0}]
  - id: T1
    kind: split_tee
    section: H-350x350x12x19
    grade: SN400B
    bolt: F10T-M24
    bolt_head_diameter: 41
    hole_diameter: 26
    bolt_gauge: 140
    bolt_pitch: 160
    tension: 520
    ultimate_tension: 860
  - id: J1
    kind: semi_rigid_joint
    joint_criteria: [matrix, damage_control]
    joint_type: full_strength
    joint_plastic_moment: 240
    joint_ultimate_moment: 390
    girder_plastic_moment: 388
    level_2_drift_limit: 1/100
    responses:
      - {level: 1, joint_moment: 110, peak_drift: 1/420, girder_moment: 110, frame_yields: false, dampers_yield: false}
      - {level: 2, joint_moment: 205, peak_drift: 1/130, girder_moment: 205, frame_yields: false, dampers_yield: true}
      - {level: 3, joint_moment: 320, peak_drift: 1/60, frame_yields: true}
