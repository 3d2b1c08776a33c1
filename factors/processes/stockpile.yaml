name: {es: Acopios al aire libre, eu: Aire zabaleko pilak}
about:
  es: Montones de material a la intemperie, de los que el viento levanta polvo. Cargarlos y descargarlos va aparte.
  eu: Kanpoan dauden material-pilak; haizeak hautsa harrotzen die. Pilen zamalanak bereiz kalkulatzen dira.
page: diffuse-dust/storage-yards.md#yards
route: diffuse
asks:
  material:
    label: {es: "¿Qué se acopia?", eu: "Zer pilatzen da?"}
    options:
      mineral: {es: Áridos u otros productos minerales, eu: Agregakinak edo beste produktu mineral batzuk}
      coal: {es: Carbón, eu: Ikatza}
      metal: {es: "Productos metálicos, como mineral de hierro", eu: "Produktu metalikoak, hala nola burdin minerala"}
      other: {es: "Otra cosa, como grano o madera", eu: "Beste zerbait, hala nola zerealak edo egurra"}
  measure:
    label: {es: "¿Cómo se protegen del viento?", eu: "Nola babesten dira haizetik?"}
    hint:
      es: Si tienes varias medidas, elige la más eficaz. La guía no dice cómo se combinan.
      eu: Neurri bat baino gehiago baduzu, aukeratu eraginkorrena. Gidak ez du esaten nola konbinatzen diren.
    when: &known {material: [mineral, coal, metal]}
    options:
      none: {es: No se protegen, eu: Ez dira babesten}
      water-spray: {es: Se rocían con agua, eu: Urez ihinztatzen dira}
      port-watering: {es: "Son de un puerto, con sistema de riego", eu: "Portu batekoak dira, eta ureztatze-sistema dute"}
      windbreak: {es: Con cortavientos, eu: Haize-babesekin}
      wetting: {es: Se mantienen mojados, eu: Bustita edukitzen dira}
      sealant: {es: Se sellan con agua y un aditivo, eu: Urez eta gehigarri batez zigilatzen dira}
      sprinklers-and-cover: {es: "Con aspersores, y cubiertos", eu: "Ihinztagailuekin, eta estalita"}
  area:
    label: {es: Superficie que ocupan, eu: Hartzen duten azalera}
    hint: {es: "La media del año. Por ejemplo, 5.000 m² son 0,5 ha.", eu: "Urteko batez bestekoa. Adibidez, 5.000 m² 0,5 ha dira."}
    when: *known
    unit: ha
    kind: yearly
parts:
  coal:
    table: diffuse-dust/coal-yards
    when: {material: coal}
    amount: $area
    rows:
      - row: by-area
        label: {es: Acopio de carbón, eu: Ikatz-pila}
        efficiency: &measure
          by: $measure
          values:
            none: null
            water-spray: diffuse-dust/handling-measures/water-spray/efficiency
            port-watering: diffuse-dust/port-measures/port-watering/efficiency
            windbreak: diffuse-dust/handling-measures/windbreak/efficiency
            wetting: diffuse-dust/handling-measures/wetting/efficiency
            sealant: diffuse-dust/handling-measures/sealant/efficiency
            sprinklers-and-cover: diffuse-dust/handling-measures/sprinklers-and-cover/efficiency
  # These two tables print a row of their own for sprinklers and cover.
  mineral:
    table: diffuse-dust/mineral-storage
    when: {material: mineral}
    amount: $area
    rows: &rows
      - row: storage
        label: {es: Acopio, eu: Pila}
        efficiency: *measure
        when: {measure: [none, water-spray, port-watering, windbreak, wetting, sealant]}
      - {row: storage-controlled, when: {measure: sprinklers-and-cover}}
  metal: {table: diffuse-dust/metal-storage, when: {material: metal}, amount: $area, rows: *rows}
  other: {when: {material: other}, subject: storage}
example: {material: mineral, measure: water-spray, area: 1.5}
