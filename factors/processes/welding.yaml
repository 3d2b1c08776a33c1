name: {es: Soldadura, eu: Soldadura}
about:
  es: Suelda al arco, con electrodo o con hilo. Si de un tipo usas clases muy distintas, calcula cada una aparte.
  eu: Arkuz soldatzen du, elektrodoz edo hariz. Mota bereko klase oso desberdinak erabiltzen badituzu, kalkulatu bakoitza bereiz.
page: current-factors/shipyards.md#welding
route: either
abated_by: abatement
asks:
  stick:
    label: {es: "¿Qué electrodo revestido se usa?", eu: "Zer elektrodo estali erabiltzen da?"}
    hint: {es: Su clase figura en la caja o en la ficha técnica., eu: Klasea kutxan edo fitxa teknikoan dator.}
    options:
      none: &none {es: Ninguno, eu: Bat ere ez}
      e6010: {es: E6010, eu: E6010}
      e6013: {es: E6013, eu: E6013}
      e7018: {es: E7018, eu: E7018}
      e7024: {es: E7024, eu: E7024}
      e308: {es: E308, eu: E308}
      e316: {es: E316, eu: E316}
      other: &other {es: Otro, eu: Beste bat}
  stick_kg:
    label: {es: Electrodo revestido gastado en el año, eu: Urtean gastatutako elektrodo estalia}
    when: {stick: [e6010, e6013, e7018, e7024, e308, e316]}
    unit: kg
  solid:
    label: {es: "¿Qué hilo macizo se usa, en MIG o MAG?", eu: "Zer hari trinko erabiltzen da, MIG edo MAG soldaduran?"}
    options:
      none: *none
      e70s: {es: E70S, eu: E70S}
      e308l: {es: E308L, eu: E308L}
      er316: {es: ER316, eu: ER316}
      er5154: {es: ER5154, eu: ER5154}
      other: *other
  solid_kg:
    label: {es: Hilo macizo gastado en el año, eu: Urtean gastatutako hari trinkoa}
    when: {solid: [e70s, e308l, er316, er5154]}
    unit: kg
  cored:
    label: {es: "¿Qué hilo tubular se usa?", eu: "Zer hari tubular erabiltzen da?"}
    options:
      none: *none
      e70t: {es: E70T, eu: E70T}
      e71t: {es: E71T, eu: E71T}
      e316lt: {es: E316LT, eu: E316LT}
      other: *other
  cored_kg:
    label: {es: Hilo tubular gastado en el año, eu: Urtean gastatutako hari tubularra}
    when: {cored: [e70t, e71t, e316lt]}
    unit: kg
  submerged:
    label: {es: "¿Qué hilo se usa en arco sumergido?", eu: "Zer hari erabiltzen da arku murgilduan?"}
    options:
      none: *none
      em12k: {es: EM12K, eu: EM12K}
      other: *other
  submerged_kg:
    label: {es: Hilo de arco sumergido gastado en el año, eu: Urtean arku murgilduan gastatutako haria}
    when: {submerged: em12k}
    unit: kg
  abatement:
    label: {es: "¿Se filtra el humo?", eu: "Kea iragazten da?"}
    options:
      none: {es: "No", eu: Ez}
      filter: {es: Con aspiración y filtro, eu: Xurgatu eta iragazi egiten da}
  efficiency:
    label: {es: Parte de todo el humo que se queda en el filtro, eu: Ke guztitik iragazkian geratzen den zatia}
    hint:
      es: Si se aspira el 80 % y el filtro retiene el 95 % de eso, escribe 76.
      eu: "% 80 xurgatzen bada eta iragazkiak horren % 95 atxikitzen badu, idatzi 76."
    when: {abatement: filter}
    unit: "%"
    kind: fixed
    usual: efficiency
parts:
  fumes:
    table: reference/welding
    efficiency: $efficiency
    rows:
      - {row: smaw-e6010, amount: $stick_kg, when: {stick: e6010}}
      - {row: smaw-e6013, amount: $stick_kg, when: {stick: e6013}}
      - {row: smaw-e7018, amount: $stick_kg, when: {stick: e7018}}
      - {row: smaw-e7024, amount: $stick_kg, when: {stick: e7024}}
      - {row: smaw-e308, amount: $stick_kg, when: {stick: e308}}
      - {row: smaw-e316, amount: $stick_kg, when: {stick: e316}}
      - {row: gmaw-e70s, amount: $solid_kg, when: {solid: e70s}}
      - {row: gmaw-e308l, amount: $solid_kg, when: {solid: e308l}}
      - {row: gmaw-er316, amount: $solid_kg, when: {solid: er316}}
      - {row: gmaw-er5154, amount: $solid_kg, when: {solid: er5154}}
      - {row: fcaw-e70t, amount: $cored_kg, when: {cored: e70t}}
      - {row: fcaw-e71t, amount: $cored_kg, when: {cored: e71t}}
      - {row: fcaw-e316lt, amount: $cored_kg, when: {cored: e316lt}}
      - {row: saw-em12k, amount: $submerged_kg, when: {submerged: em12k}}
  other_stick:
    label: {es: Otro electrodo revestido, eu: Beste elektrodo estali bat}
    when: {stick: other}
    subject: welding
    emits: &metals [{pollutants: [Cr, Mn, Ni, Pb, Zn]}]
  other_solid: {label: {es: Otro hilo macizo, eu: Beste hari trinko bat}, when: {solid: other}, subject: welding, emits: *metals}
  other_cored: {label: {es: Otro hilo tubular, eu: Beste hari tubular bat}, when: {cored: other}, subject: welding, emits: *metals}
  other_submerged: {label: {es: Otro hilo de arco sumergido, eu: Arku murgilduko beste hari bat}, when: {submerged: other}, subject: welding, emits: *metals}
example: {stick: e7018, stick_kg: 20000, solid: none, cored: e71t, cored_kg: 120000, submerged: none, abatement: none}
