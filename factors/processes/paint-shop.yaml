name: {es: Pintado u otro uso de disolventes, eu: Pintatzea edo disolbatzaileen beste erabilera bat}
about:
  es: Aplica pinturas, barnices, tintas, colas u otros productos con disolvente, en un taller o al aire libre.
  eu: Pinturak, bernizak, tintak, kolak edo disolbatzailea duten beste produktu batzuk aplikatzen ditu, tailerrean edo aire zabalean.
page: non-ferrous/solvents.md
route: either
abated_by: abatement
asks:
  work:
    label: {es: "¿Qué se hace?", eu: "Zer egiten da?"}
    options:
      ships: {es: Se pintan buques o sus piezas, eu: Itsasontziak edo haien piezak pintatzen dira}
      spraying: {es: Se pinta otra cosa a pistola, eu: Beste zerbait pintatzen da pistolaz}
      other: {es: "Otro trabajo, sin pulverizar", eu: "Beste lan bat, lainoztatu gabe"}
  known:
    label: {es: "¿Sabes cuánto disolvente llevan los productos?", eu: "Badakizu produktuek zenbat disolbatzaile daramaten?"}
    hint:
      es: Figura como COV en sus fichas técnicas. Con ese dato, el resultado es el de tu planta y no una media.
      eu: Fitxa teknikoetan ageri da, KOL izenarekin. Datu horrekin, zure plantaren emaitza lortuko duzu, eta ez batez besteko bat.
    options:
      litres: {es: "Sí, en gramos por litro", eu: "Bai, gramotan litroko"}
      kilos: {es: "Sí, en porcentaje del peso", eu: "Bai, pisuaren ehunekotan"}
      total: {es: "Sí, y ya tengo sumado el disolvente del año", eu: "Bai, eta urteko disolbatzailea batuta daukat"}
      unknown: {es: "No", eu: Ez}
  litres:
    label: {es: Litros de producto gastados en el año, eu: "Urtean gastatutako produktua, litrotan"}
    when: {known: litres}
    unit: l
    positive: true
  grams:
    label: {es: Disolvente en cada litro, eu: Litro bakoitzeko disolbatzailea}
    hint: &mean {es: "La media de todos los productos, ponderada por lo gastado de cada uno.", eu: "Produktu guztien batez bestekoa, bakoitzetik gastatutakoaren arabera haztatua."}
    when: {known: litres}
    unit: g/l
    kind: yearly
    positive: true
    maximum: 1700
    usual: solvent-per-litre
  kilos:
    label: {es: Kilos de producto gastados en el año, eu: "Urtean gastatutako produktua, kilotan"}
    when: {known: kilos}
    unit: kg
    positive: true
    usual: consumable
  content:
    label: {es: Parte del peso que es disolvente, eu: Pisuaren zer zati den disolbatzailea}
    hint: *mean
    when: {known: kilos}
    unit: "%"
    kind: yearly
    positive: true
    usual: share
  thinner:
    label: {es: Diluyente y disolvente de limpieza gastados en el año, eu: Urtean gastatutako diluitzailea eta garbitzeko disolbatzailea}
    hint: {es: "Si no se usan, escribe 0.", eu: "Erabiltzen ez badira, idatzi 0."}
    when: {known: [litres, kilos]}
    unit: kg
    usual: kilograms
  solvent:
    label: {es: Disolvente gastado en el año, eu: Urtean gastatutako disolbatzailea}
    hint:
      es: El de los productos, el diluyente y el de limpieza. En un plan de gestión de disolventes es I1.
      eu: Produktuek daramatena, diluitzailea eta garbiketakoa. Disolbatzaileak kudeatzeko planeko I1 da.
    when: {known: total}
    unit: kg
    positive: true
    usual: consumable
  abatement:
    label: {es: "¿Adónde van los vapores?", eu: "Nora doaz lurrunak?"}
    when: &balanced {known: [litres, kilos, total]}
    options:
      none: {es: "Al aire, sin pasar por una chimenea", eu: "Airera, tximiniatik igaro gabe"}
      uncontrolled: {es: "A una chimenea, sin depurar o con un filtro solo de pintura", eu: "Tximinia batera, araztu gabe edo pintura-iragazki batetik bakarrik igarota"}
      carbon: {es: A un filtro de carbón activo, eu: Ikatz aktibozko iragazki batera}
      incinerator: {es: A un incinerador o equipo de oxidación, eu: Errauskailu edo oxidazio-ekipo batera}
      other: {es: A otro equipo de depuración, eu: Beste arazketa-ekipo batera}
  stack:
    label: {es: Disolvente que salió por chimenea, eu: Tximiniatik atera zen disolbatzailea}
    hint: {es: "Masa de disolvente, no de carbono. Déjalo vacío si no lo sabes.", eu: "Disolbatzailearen masa, ez karbonoarena. Ez badakizu, utzi hutsik."}
    when: {abatement: [uncontrolled, carbon, incinerator, other]}
    unit: kg
    usual: kilograms
    optional: true
  destroyed:
    label: {es: Disolvente destruido o retenido al depurar el aire, eu: Airea araztean suntsitu edo atxikitako disolbatzailea}
    hint: {es: No lo cuentes otra vez como residuo., eu: Ez zenbatu berriro hondakin gisa.}
    when: {abatement: [carbon, incinerator, other]}
    unit: kg
    usual: kilograms
  measure:
    label: {es: "¿Qué dato tienes?", eu: "Zer datu daukazu?"}
    when: {work: ships, known: unknown}
    options:
      paint: {es: La pintura gastada, eu: Gastatutako pintura}
      area: {es: La superficie pintada, eu: Pintatutako azalera}
  improved:
    label: {es: "Se usan pistolas de alto rendimiento, como las HVLP, y pinturas con menos disolvente", eu: "Errendimendu handiko pistolak (HVLP, adibidez) eta disolbatzaile gutxiagoko pinturak erabiltzen dira"}
    when: {measure: paint}
  paint:
    label: {es: Pintura gastada en el año, eu: Urtean gastatutako pintura}
    when: {measure: paint}
    unit: kg
  low_solvent:
    label: {es: "Las pinturas son de poco disolvente, un 25 % como mucho", eu: "Pinturek disolbatzaile gutxi dute, % 25 gehienez"}
    when: {measure: area}
  area:
    label: {es: Superficie pintada en el año, eu: Urtean pintatutako azalera}
    when: {measure: area}
    unit: m2
parts:
  plan:
    label: {es: Balance del disolvente, eu: Disolbatzailearen balantzea}
    when: *balanced
    calculator: solvent-plan
    emits: &mist [{when: {work: [ships, spraying]}, pollutants: [PM10]}]  # Non-IPPC guide, section 8.1.
    set:
      i1:
        by: $known
        values:
          litres: {plus: [{times: [$litres, $grams], over: [1000]}, $thinner]}
          kilos: {plus: [{times: [$kilos, $content]}, $thinner]}
          total: $solvent
          unknown: null
      o1: {by: $abatement, values: {none: 0, uncontrolled: $stack, carbon: $stack, incinerator: $stack, other: $stack}}
      o5: $destroyed
    ask:
      o6:
        label: {es: Disolvente entregado como residuo, eu: Hondakin gisa entregatutako disolbatzailea}
        hint: {es: "Solo el disolvente que llevan los residuos, no todo su peso.", eu: "Hondakinek daramaten disolbatzailea bakarrik, ez haien pisu osoa."}
        kind: total
      o2: {label: {es: Disolvente que se fue con el agua, eu: Urarekin joan zen disolbatzailea}, kind: total, folded: true}
      o3: {label: {es: Disolvente que quedó en las piezas, eu: Piezetan geratu zen disolbatzailea}, kind: total, folded: true}
      o7: {label: {es: Disolvente vendido, eu: Saldutako disolbatzailea}, kind: total, folded: true}
      o8: {label: {es: Disolvente recuperado y guardado, eu: Berreskuratu eta gordetako disolbatzailea}, kind: total, folded: true}
      substance: {folded: true}
  hulls:
    table: non-ippc/ship-painting
    when: {work: ships, known: unknown}
    rows:
      - {row: uncontrolled, label: &painting {es: Pintado, eu: Pintatzea}, amount: $paint, when: {measure: paint, improved: false}}
      - {row: improved, label: *painting, amount: $paint, when: {measure: paint, improved: true}}
      - {row: area-medium-ships, label: *painting, amount: $area, when: {measure: area, low_solvent: false}}
      - {row: area-germany, label: *painting, amount: $area, when: {measure: area, low_solvent: true}}
  no_factor:
    when: {work: [spraying, other], known: unknown}
    subject: solvent-loss
    emits: *mist
example: {work: ships, known: kilos, kilos: 180000, content: 35, thinner: 7000, abatement: none, plan: {o6: 6000}}
