name: {es: Perforación y voladuras, eu: Zulatzea eta leherketak}
about: {es: Arranca la roca con barrenos y explosivos., eu: Zuloak egin eta lehergaiak erabiliz erauzten du harria.}
page: current-factors/quarries.md#blasting
route: diffuse
asks:
  drilling:
    label: {es: "¿Cómo se perforan los barrenos?", eu: "Nola egiten dira lehergai-zuloak?"}
    options:
      wet: {es: Con agua, eu: Urarekin}
      dry: {es: "En seco, con captador de polvo o sin él", eu: "Lehorrean, hauts-biltzailearekin edo hura gabe"}
  tonnes:
    label: {es: Roca arrancada en el año, eu: Urtean erauzitako harria}
    unit: t
    when: {drilling: wet}
  blasts:
    label: {es: Voladuras en el año, eu: Urteko leherketak}
    unit: ""
    maximum: 100000
    usual: blast-count
  area:
    label: {es: Superficie de una voladura normal, eu: Ohiko leherketa baten azalera}
    hint: {es: "Vista desde arriba, no la del frente.", eu: "Goitik ikusitako azalera, ez frontearena."}
    unit: m2
    kind: fixed
    positive: true
    maximum: 1000000
    usual: blast-area
  depth:
    label: {es: Profundidad de los barrenos, eu: Zuloen sakonera}
    hint: {es: "No cambia el resultado: sirve para ver si la ecuación vale.", eu: "Ez du emaitza aldatzen: ekuazioak balio duen ikusteko da."}
    unit: m
    kind: fixed
    positive: true
    maximum: 1000
    usual: blast-depth
    optional: true
    folded: true
  explosive:
    label: {es: "¿Qué explosivo se usa?", eu: "Zer lehergai erabiltzen da?"}
    options:
      anfo: {es: ANFO (nitrato amónico y gasóleo), eu: ANFO (amonio nitratoa eta gasolioa)}
      gelatin: {es: Dinamita gelatinosa (goma), eu: Dinamita gelatinakara (goma)}
      both: {es: ANFO y dinamita, eu: ANFO eta dinamita}
      other: {es: "Solo otros, como emulsiones o hidrogeles", eu: "Beste batzuk bakarrik, hala nola emultsioak edo hidrogelak"}
  anfo:
    label: {es: ANFO gastado en el año, eu: Urtean gastatutako ANFOa}
    unit: t
    when: {explosive: [anfo, both]}
  gelatin:
    label: {es: Dinamita gastada en el año, eu: Urtean gastatutako dinamita}
    unit: t
    when: {explosive: [gelatin, both]}
  also_other:
    label: {es: "También se usan otros, como emulsiones o hidrogeles", eu: "Beste batzuk ere erabiltzen dira, hala nola emultsioak edo hidrogelak"}
    when: {explosive: [anfo, gelatin, both]}
parts:
  wet_drilling:
    table: non-ippc/quarries
    rows:
      - {row: wet-drilling, amount: $tonnes, when: {drilling: wet}}
  # The reference's factor for each hole is of wet drilling too, so it cannot screen this.
  dry_drilling:
    label: {es: Perforación en seco, eu: Lehorrean zulatzea}
    when: {drilling: dry}
    subject: drilling
  blasting:
    label: {es: Voladuras, eu: Leherketak}
    calculator: blasting
    set: {blasts: $blasts, area: $area, depth: $depth}
  gases:
    table: reference/explosives
    rows:
      - {row: anfo, amount: $anfo, when: {explosive: [anfo, both]}}
      - {row: gelatin, amount: $gelatin, when: {explosive: [gelatin, both]}}
  other_gases:
    label: &others {es: Otros explosivos, eu: Beste lehergai batzuk}
    when: {explosive: other}
    subject: explosives
  further_gases: {label: *others, when: {also_other: true}, subject: explosives}
example: {drilling: wet, tonnes: 400000, blasts: 40, area: 400, explosive: anfo, anfo: 60}
