name: {es: Chorreado o granallado del acero, eu: Altzairua zorrotadaz garbitzea edo granailatzea}
about:
  es: Proyecta arena, escoria o granalla para quitar el óxido o la pintura vieja, al aire libre o en una cabina.
  eu: Harea, zepa edo granaila jaurtitzen du herdoila edo pintura zaharra kentzeko, aire zabalean edo kabina batean.
page: current-factors/shipyards.md#blasting
route: either
abated_by: abatement
asks:
  place:
    label: {es: "¿Dónde se hace?", eu: "Non egiten da?"}
    hint: {es: "Para una cabina no hay factor: hay que medir en su chimenea.", eu: "Kabinetarako ez dago faktorerik: emisioa tximinian neurtu behar da."}
    options:
      open: {es: Al aire libre, eu: Aire zabalean}
      cabin: {es: En una cabina o una nave con chimenea, eu: Tximinia duen kabina edo nabe batean}
  abatement:
    label: {es: "¿Cómo se depura su aire?", eu: "Nola arazten da airea?"}
    when: {place: cabin}
    options:
      bag-filter: {es: Filtro de mangas o de cartuchos, eu: Mahuka- edo kartutxo-iragazkia}
      other: {es: Otra depuración, eu: Beste arazketa bat}
      none: {es: No se depura, eu: Ez da arazten}
  breeze:
    label: {es: "¿Qué viento suele hacer?", eu: "Zenbateko haizea ibili ohi da?"}
    hint: {es: "Cambia las partículas totales, pero no las PM10.", eu: "Guztizko partikulei eragiten die; PM10 partikulei, ez."}
    when: {place: open}
    options:
      light: {es: Unos 8 km/h, eu: 8 km/h inguru}
      moderate: {es: Unos 16 km/h, eu: 16 km/h inguru}
      strong: {es: Unos 24 km/h, eu: 24 km/h inguru}
  abrasive:
    label: {es: Abrasivo proyectado en el año, eu: Urtean jaurtitako urratzailea}
    hint: {es: "Si se reutiliza, cuéntalo cada vez que se proyecta.", eu: "Berrerabiltzen bada, jaurtitzen den bakoitzean zenbatu."}
    when: {place: open}
    unit: t
  antifouling:
    label: {es: Se quita pintura antiincrustante vieja, eu: Inkrustazioen aurkako pintura zaharra kentzen da}
parts:
  outdoors:
    table: reference/abrasive-blasting
    when: {place: open}
    amount: $abrasive
    emits: &copper [{when: {antifouling: true}, pollutants: [Cu]}]  # Non-IPPC guide, section 8.1.
    rows:
      - {row: light-wind, label: &blasting {es: Chorreado al aire libre, eu: Zorrotadaz garbitzea aire zabalean}, when: {breeze: light}}
      - {row: moderate-wind, label: *blasting, when: {breeze: moderate}}
      - {row: strong-wind, label: *blasting, when: {breeze: strong}}
  indoors: {when: {place: cabin}, subject: shot-blasting, route: ducted, emits: *copper}
example: {place: open, breeze: moderate, abrasive: 1500}
