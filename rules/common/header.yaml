# What every kind of spec has: its identity, and the check that its numbers are of a usual size.
format: 1
kind: rules
applies_to: all
families: {applicability: Applicability}
inputs:
  format:
    title: Format
    type: format
    default: 1
    description: The version of the file format. Leave it at 1.
  id:
    title: Number
    type: text
    required: true
    description: The number of the connection in your PLM system. Reports and waivers refer to it.
  revision:
    title: Revision
    type: text
    blank_allowed: true
    description: The revision of the drawing or design that this spec describes.
  title:
    title: Title
    type: text
    blank_allowed: true
    description: A short name for the connection, which heads the report.
  project:
    title: Project
    type: text
    blank_allowed: true
    description: The project that the connection belongs to.
  prepared_by:
    title: Prepared by
    type: text
    blank_allowed: true
    description: Who wrote this spec. The name is printed in the sign-off block.
  notes:
    title: Notes
    type: prose
    blank_allowed: true
    description: Any remarks for the reviewer. They are printed in the report and change no check.
values:
  inputs.plausibility:
    title: The numbers of the spec, against their usual ranges
    method: spec.plausibility
    with: {spec: spec}
  inputs.are_usual:
    title: Every number is in its usual range
    negative: A number is outside its usual range
    part: inputs.plausibility.are_usual
  inputs.unusual: {title: Numbers outside their usual range, part: inputs.plausibility.unusual}
rules:
  - id: inputs.plausible
    family: applicability
    title: Every number is of a usual size
    source:
      document: boltcheck
      provenance: project
      note: The usual ranges are wide. They catch a wrong unit or a lost decimal point.
    require: inputs.are_usual
    otherwise: review
    remedy: >-
      {inputs.unusual}. Check the number and its unit. If both are right, a reviewer can accept it with a waiver.
    tests:
      - {given: {inputs.are_usual: true}, expect: pass}
      - {given: {inputs.are_usual: false}, expect: review}
