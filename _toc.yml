format: jb-book
root: book/welcome
parts:
  - caption: I. Axial members
    numbered: 1
    chapters:
      - file: notebooks/axial/01-concrete-plus-steel
      - file: notebooks/axial/02-confinement
      - file: notebooks/axial/03-bond
      - file: notebooks/axial/04-tension-chord
      - file: notebooks/axial/05-ductility
      - file: notebooks/axial/06-restraint
  - caption: II. Plasticity
    numbered: 1
    chapters:
      - file: notebooks/plasticity/07-limit-theorems
      - file: notebooks/plasticity/08-membranes
      - file: notebooks/plasticity/09-stress-fields
      - file: notebooks/plasticity/10-effective-strength
      - file: notebooks/plasticity/11-compression-fields
  - caption: III. Shear without stirrups
    numbered: 1
    chapters:
      - file: notebooks/shear/12-crack-transfer
      - file: notebooks/shear/13-shares
      - file: notebooks/shear/14-size-effect
  - caption: IV. Prestressed and thin-webbed girders
    numbered: 1
    chapters:
      - file: notebooks/prestress/15-unbonded-tendons
      - file: notebooks/prestress/16-draped-tendons
      - file: notebooks/prestress/17-ducts
      - file: notebooks/prestress/18-thin-webs
  - caption: Reference
    chapters:
      - file: book/calculators
      - file: book/notation
      - file: book/glossary
      - file: book/lecturers
      - file: book/verification
      - file: book/references
