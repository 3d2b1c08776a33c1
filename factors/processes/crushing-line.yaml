name: {es: Planta de machaqueo y cribado, eu: Birrintzeko eta bahetzeko planta}
about:
  es: Tritura la piedra o la grava y la separa por tamaños. Incluye su tolva y sus cintas.
  eu: Harria edo legarra birrindu eta tamainaka bereizten du. Plantako tobera eta zintak ere hemen sartzen dira.
page: non-ippc/quarries.md#process
route: either
abated_by: extraction
asks:
  water:
    label: {es: "¿Se moja la piedra para que no levante polvo?", eu: "Harria bustitzen da, hautsik ez harrotzeko?"}
    options:
      wet: {es: "Sí, con rociadores u otro sistema", eu: "Bai, ihinztagailuekin edo beste sistema batekin"}
      dry: {es: "No, se trabaja en seco", eu: "Ez, lehorrean lan egiten da"}
  extraction:
    label: {es: "¿Se aspira el polvo hacia una chimenea?", eu: "Hautsa xurgatu eta tximinia batera eramaten da?"}
    options:
      none: {es: "No", eu: Ez}
      bag-filter: {es: Con filtro de mangas, eu: Mahuka-iragazkiarekin}
      precipitator: {es: Con electrofiltro, eu: Elektroiragazkiarekin}
      scrubber: {es: Con lavador húmedo, eu: Garbigailu hezearekin}
  tonnes:
    label: {es: Piedra que entra en la planta en el año, eu: Urtean plantan sartzen den harria}
    unit: t
    usual: bulk
  by_truck:
    label: {es: La piedra se descarga en la tolva desde camiones, eu: Harria kamioietatik husten da toberan}
    default: true
  crushers:
    label: {es: "¿Cuántas etapas de trituración hay?", eu: "Zenbat birrinketa-etapa daude?"}
    options:
      none: {es: "Ninguna: solo se criba", eu: "Bat ere ez: bahetu baino ez da egiten"}
      one: {es: "Una: la primaria", eu: "Bat: lehen mailakoa"}
      two: {es: "Dos: primaria y secundaria", eu: "Bi: lehen eta bigarren mailakoak"}
      three: {es: "Tres: primaria, secundaria y terciaria", eu: "Hiru: lehen, bigarren eta hirugarren mailakoak"}
  secondary_share:
    label: {es: Parte de la piedra que pasa por la secundaria, eu: Bigarren mailakotik igarotzen den harriaren zatia}
    hint: &recycled {es: "Con recirculación, puede pasar del 100 %.", eu: "Birzirkulazioa badago, % 100 baino gehiago izan daiteke."}
    unit: "%"
    kind: fixed
    default: 100
    maximum: 500
    usual: share
    when: {crushers: [two, three]}
  tertiary_share:
    label: {es: Parte de la piedra que pasa por la terciaria, eu: Hirugarren mailakotik igarotzen den harriaren zatia}
    hint: *recycled
    unit: "%"
    kind: fixed
    default: 100
    maximum: 500
    usual: share
    when: {crushers: three}
  screens:
    label: {es: "¿Por cuántas cribas pasa cada tonelada?", eu: "Zenbat bahetatik igarotzen da tona bakoitza?"}
    hint:
      es: De media, sin las de finos. Si toda pasa por una y la mitad por otra, escribe 1,5.
      eu: Batez beste, finen baheak kontatu gabe. Harri guztia bahe batetik igarotzen bada eta erdia beste batetik, idatzi 1,5.
    unit: ""
    kind: fixed
    maximum: 20
    usual: repeats
  belts:
    label: {es: "¿Por cuántas cintas pasa cada tonelada?", eu: "Zenbat zintatatik igarotzen da tona bakoitza?"}
    hint: {es: "De media, contando la que vierte en el acopio.", eu: "Batez beste, harria pilara botatzen duen zinta barne."}
    unit: ""
    kind: fixed
    maximum: 50
    usual: repeats
  fines:
    label: {es: "¿Hay una etapa de finos, para hacer arena?", eu: "Finen etaparik ba al dago, harea egiteko?"}
    options:
      none: {es: "No", eu: Ez}
      crushed: {es: Se machacan, eu: Birrindu egiten dira}
      screened: {es: Se criban, eu: Bahetu egiten dira}
      both: {es: Se machacan y se criban, eu: Birrindu eta bahetu egiten dira}
  fines_share:
    label: {es: Parte de la piedra que pasa por la etapa de finos, eu: Finen etapatik igarotzen den harriaren zatia}
    unit: "%"
    kind: fixed
    maximum: 500
    usual: share
    when: {fines: [crushed, screened, both]}
  belt_to_truck:
    label: {es: Hay piedra triturada que pasa directamente entre una cinta y un camión, eu: Harri birrindua zuzenean igarotzen da zinta baten eta kamioi baten artean}
  belt_to_truck_share:
    label: {es: Parte de la piedra que pasa entre cinta y camión, eu: Zintaren eta kamioiaren artean igarotzen den harriaren zatia}
    unit: "%"
    kind: fixed
    usual: share
    when: {belt_to_truck: true}
parts:
  trucks:
    table: non-ippc/quarries
    rows:
      - {row: truck-unloading, amount: $tonnes, when: {by_truck: true}}
      - {row: truck-conveyor, amount: {times: [$tonnes, $belt_to_truck_share]}, unit: t, when: {belt_to_truck: true}}
  # The guides' table starts at the third crusher. The first two are other machines, so their reference adds to it.
  coarse_crushing:
    table: reference/crushing
    unit: t
    rows:
      - {row: crushing, label: &primary {es: Trituración primaria, eu: Lehen birrinketa}, amount: $tonnes, when: {water: dry, crushers: [one, two, three]}}
      - {row: crushing-wet, label: *primary, amount: $tonnes, when: {water: wet, crushers: [one, two, three]}}
      - {row: crushing, label: &secondary {es: Trituración secundaria, eu: Bigarren birrinketa}, amount: &second {times: [$tonnes, $secondary_share]}, when: {water: dry, crushers: [two, three]}}
      - {row: crushing-wet, label: *secondary, amount: *second, when: {water: wet, crushers: [two, three]}}
  line:
    table: non-ippc/quarries
    # Section 3.1: the stone's trace metals may leave with its dust. These are the sector's, in table 4.
    emits: [{pollutants: [As, Cd, Cr, Cu, Ni, Pb, Zn]}]
    unit: t
    rows:
      - {row: tertiary-crushing, amount: &third {times: [$tonnes, $tertiary_share]}, when: {water: dry, crushers: three}}
      - {row: tertiary-crushing-controlled, amount: *third, when: {water: wet, crushers: three}}
      - {row: screening, amount: &screened {times: [$tonnes, $screens]}, when: {water: dry}}
      - {row: screening-controlled, amount: *screened, when: {water: wet}}
      - {row: conveyor, amount: &carried {times: [$tonnes, $belts]}, when: {water: dry}}
      - {row: conveyor-controlled, amount: *carried, when: {water: wet}}
      - {row: fines-crushing, amount: &fines {times: [$tonnes, $fines_share]}, when: {water: dry, fines: [crushed, both]}}
      - {row: fines-crushing-controlled, amount: *fines, when: {water: wet, fines: [crushed, both]}}
      - {row: fines-screening, amount: *fines, when: {water: dry, fines: [screened, both]}}
      - {row: fines-screening-controlled, amount: *fines, when: {water: wet, fines: [screened, both]}}
cautions:
  - when: {extraction: [bag-filter, precipitator, scrubber]}
    text:
      es: La guía no da factores tras la depuración, así que el polvo aspirado cuenta entero. Añade la medición de su chimenea, que sustituye a esa parte.
      eu: "Gidak ez du arazketaren ondorengo faktorerik ematen; beraz, xurgatutako hautsa osorik zenbatzen da. Gehitu tximiniako neurketa: zati hori ordeztuko du."
example: {water: wet, extraction: none, tonnes: 400000, crushers: three, tertiary_share: 60, screens: 2, belts: 5, fines: none}
