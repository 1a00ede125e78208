# From left to right. Each part is joined to an edge of the one above, and that is all that places it.
lineclear: 1
name: Wend Valley Railway
description: >-
  A hundred miles for a whole club, from the lever frames of the Orrendale Line through Kesterby to the sea at Wendmouth.
  A full day's trains, from before the morning peak until after midnight.
practice: midland
lateness: 2 min

parts:
  moors:
    map: orrendale-line
    rename: { Carrowby: Moor Foot }
  carrowby:
    map: parts/carrowby.yaml
    join: { West: Moor Foot }
    prefix: Y
  stanbury:
    map: parts/junction.yaml
    reversed: true
    join: { Main: East }
    prefix: V
    rename: { Branch: Stanbury, Siding: Stanbury Quarry, Junction: Stanbury Junction }
  tollerby:
    map: parts/plain-line.yaml
    join: { West: Trunk }
    prefix: P
    rename: { Halt: Tollerby }
  ashcombe:
    map: parts/plain-line.yaml
    join: { West: East }
    prefix: A
    rename: { Halt: Ashcombe }
  fenny-marden:
    map: parts/plain-line.yaml
    join: { West: East }
    prefix: F
    rename: { Halt: Fenny Marden }
  upper-wend:
    map: parts/plain-line.yaml
    join: { West: East }
    prefix: U
    rename: { Halt: Upper Wend }
  kesterby:
    map: kesterby-junction
    join: { Marlchester: East }
    prefix: KJ
    rename: { Norhaven: East }
  sedgeley:
    map: parts/plain-line.yaml
    join: { West: East }
    prefix: G
    rename: { Halt: Sedgeley Halt }
  cold-aston:
    map: parts/plain-line.yaml
    join: { West: East }
    prefix: M
    rename: { Halt: Cold Aston }
  wendbridge:
    map: parts/plain-line.yaml
    join: { West: East }
    prefix: B
    rename: { Halt: Wendbridge }
  saltcote:
    map: parts/plain-line.yaml
    join: { West: East }
    prefix: L
    rename: { Halt: Saltcote }
  norhaven:
    map: parts/junction.yaml
    join: { Trunk: East }
    prefix: H
    rename: { Branch: Norhaven, Siding: Norhaven Sidings, Junction: Norhaven Junction }
  wendmouth:
    map: wendmouth-central
    join: { Marlchester: Main }
    prefix: W

crossings:
  Cawder Lane: { kind: gated, at: 4055 }
  Station Road: { kind: cctv, at: 27400 }
  Tollerby Drove: { kind: half-barriers, at: 40200 }
  Marden Fen: { kind: half-barriers, at: 63500 }
  Sedge Lane: { kind: half-barriers, at: 111500 }
  Salters Way: { kind: cctv, at: 156400 }

# The Orrendale Line brings its own seven. Kesterby's panel is split in mid-station, so its two signallers give each other slots.
boxes:
  carrowby: { name: Carrowby, kind: panel, span: 25500..59400, at: 28000 }
  kesterby: { name: Kesterby West, kind: panel, span: 59400..93950, at: 93400 }
  holmsea-junction: { name: Kesterby East, kind: panel, span: 93950..130400, at: 94500 }
  norhaven-junction: { name: Norhaven Junction, kind: panel, span: 130400..160300, at: 156500 }
  wendmouth: { name: Wendmouth Central, kind: panel, span: 160300..166170, at: 165500 }
