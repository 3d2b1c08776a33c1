name: {es: Pista o vial, eu: Pista edo bidea}
about:
  es: Un camino dentro del recinto, de tierra o pavimentado, por el que pasan camiones.
  eu: Kamioiak ibiltzeko bidea, instalazioaren barruan, lurrezkoa edo zolatua.
page: diffuse-dust/unpaved-roads.md
route: diffuse
asks:
  surface:
    label: {es: "¿Cómo es el firme?", eu: "Nolakoa da zorua?"}
    options:
      unpaved: {es: De tierra o grava, eu: Lurrezkoa edo legarrezkoa}
      paved: {es: De asfalto u hormigón, eu: Asfaltozkoa edo hormigoizkoa}
  ground:
    label: {es: "¿Dónde está la pista?", eu: "Non dago pista?"}
    hint: {es: De ello depende cuánto polvo fino tiene., eu: Horren araberakoa da zenbat hauts fin duen.}
    when: {surface: unpaved}
    options:
      quarry: {es: En una cantera, eu: Harrobi batean}
      sand-pit: {es: En una extracción de arena, eu: Harea erauzteko gune batean}
      plant-road: {es: En otra instalación, eu: Beste instalazio batean}
      measured: {es: Tengo un análisis de sus finos, eu: Finen analisia daukat}
  silt:
    label: {es: Finos de la superficie, eu: Gainazaleko finak}
    hint: {es: Lo que pasa por el tamiz de 75 µm., eu: 75 µm-ko bahetik igarotzen dena.}
    when: {ground: measured}
    unit: "%"
    kind: fixed
    positive: true
    usual: silt
  dirt:
    label: {es: "¿A qué vial se parece más, por el polvo que tiene encima?", eu: "Gainean duen hautsari begiratuta, hauetako zein bide da antzekoena?"}
    hint:
      es: La guía no da un valor para puertos ni parques de graneles. Medirlo es lo más seguro.
      eu: Gidak ez du baliorik ematen ez portuetarako, ez solteko gaien parkeetarako. Finak neurtzea da seguruena.
    when: {surface: paved}
    options:
      quarry: {es: Al de una cantera, eu: Harrobi batekoa}
      iron-steel: {es: Al de una siderurgia, eu: Siderurgia-planta batekoa}
      concrete: {es: Al de una planta de hormigón, eu: Hormigoi-planta batekoa}
      sand-gravel: {es: Al de una planta de grava y arena, eu: Legar- eta harea-planta batekoa}
      copper-smelting: {es: Al de una fundición de cobre, eu: Kobre-galdategi batekoa}
      measured: {es: He medido su carga de finos, eu: Finen karga neurtu dut}
  silt_loading:
    label: {es: Finos sobre el pavimento, eu: Zoladuraren gaineko finak}
    hint: {es: "Solo los finos, no todo lo barrido.", eu: "Finak bakarrik, ez ekortutako guztia."}
    when: {dirt: measured}
    unit: g/m2
    kind: fixed
    positive: true
    maximum: 100000
    usual: silt-loading
  cleaning:
    label: {es: "¿Qué se hace contra el polvo?", eu: "Zer egiten da hautsaren aurka?"}
    when: {surface: paved}
    options:
      none: {es: Ni se lavan las ruedas ni se riega, eu: "Ez da gurpilik garbitzen, eta ez da ureztatzen"}
      wheel-wash: {es: Se lavan las ruedas de los camiones, eu: Kamioien gurpilak garbitzen dira}
      port-watering: {es: "Es de un puerto, y se riega", eu: "Portu batekoa da, eta ureztatu egiten da"}
  efficiency:
    label: {es: Polvo que evita el riego u otra medida, eu: Ureztatzeak edo beste neurri batek saihesten duen hautsa}
    hint:
      es: La guía no da la eficacia de regar una pista. Escribe una solo si puedes justificarla.
      eu: Gidak ez du esaten pista ureztatzeak zer eraginkortasun duen. Justifikatzerik baduzu bakarrik idatzi balio bat.
    when: {surface: unpaved}
    unit: "%"
    kind: fixed
    usual: efficiency
    optional: true
    folded: true
  length:
    label: {es: Longitud del recorrido, eu: Ibilbidearen luzera}
    hint: {es: Solo la ida., eu: Joanekoa bakarrik.}
    unit: km
    kind: fixed
    maximum: 1000
    usual: road-length
  traffic:
    label: {es: "¿Qué sabes del tráfico?", eu: "Zer dakizu trafikoaz?"}
    default: tonnes
    options:
      tonnes: {es: "Las toneladas: los camiones van llenos y vuelven vacíos", eu: "Tonak: kamioiak beteta joan eta hutsik itzultzen dira"}
      passes: {es: Cuántos vehículos pasan, eu: Zenbat ibilgailu igarotzen diren}
  tonnes:
    label: {es: Material transportado en el año, eu: Urtean garraiatutako materiala}
    when: {traffic: tonnes}
    unit: t
    usual: bulk
  load:
    label: {es: Carga de un camión, eu: Kamioi baten karga}
    when: {traffic: tonnes}
    unit: t
    kind: fixed
    positive: true
    maximum: 600
    usual: vehicle-weight
  tare:
    label: {es: Peso del camión vacío, eu: Kamioi hutsaren pisua}
    when: {traffic: tonnes}
    unit: t
    kind: fixed
    positive: true
    maximum: 600
    usual: vehicle-weight
  passes:
    label: {es: Pasadas en el año, eu: Urteko igaroaldiak}
    hint: {es: Ida y vuelta son dos pasadas., eu: Joan-etorri bakoitza bi igaroaldi da.}
    when: {traffic: passes}
    unit: passes/year
    usual: traffic
  weight:
    label: {es: Peso medio de los vehículos, eu: Ibilgailuen batez besteko pisua}
    hint: {es: "De todas las pasadas, con carga y sin ella.", eu: "Igaroaldi guztiena, kargarekin zein kargarik gabe."}
    when: {traffic: passes}
    unit: t
    kind: fixed
    positive: true
    maximum: 1000
    usual: vehicle-weight
  rain_days:
    label: {es: Días de lluvia en el año, eu: Urteko euri-egunak}
    hint: {es: "Los de más de 0,254 mm, en la estación meteorológica más cercana.", eu: "Hurbileneko estazio meteorologikoan 0,254 mm baino gehiago bildu ziren egunak."}
    when: {surface: unpaved}
    unit: days
    kind: yearly
    maximum: 365
    shared: true
  rain_hours:
    label: {es: Horas de lluvia en el año, eu: Urteko euri-orduak}
    hint:
      es: Las de más de 0,254 mm. Sin ellas, en los viales pavimentados no se descuenta la lluvia.
      eu: 0,254 mm baino gehiago bildu ziren orduak. Datu hori gabe, errepide zolatuetan ez da euria kontuan hartzen.
    when: {surface: paved}
    unit: h
    kind: yearly
    maximum: 8760
    optional: true
    shared: true
parts:
  unpaved:
    when: {surface: unpaved}
    calculator: unpaved-road
    set:
      surface: {by: $ground, values: {quarry: quarry, sand-pit: sand-pit, plant-road: plant-road, measured: null}}
      silt: $silt
      # Each load makes two passes, one of them empty.
      weight: &weight {by: $traffic, values: {tonnes: {plus: [$tare, {times: [$load], over: [2]}]}, passes: $weight}}
      vehicles: &passes {by: $traffic, values: {tonnes: {times: [2, $tonnes], over: [$load]}, passes: $passes}}
      length: $length
      efficiency: $efficiency
      rain_days: $rain_days
  paved:
    when: {surface: paved}
    calculator: paved-road
    set:
      industry:
        by: $dirt
        values: {quarry: quarry, iron-steel: iron-steel, concrete: concrete, sand-gravel: sand-gravel, copper-smelting: copper-smelting, measured: null}
      silt_loading: $silt_loading
      weight: *weight
      vehicles: *passes
      length: $length
      measure: {by: $cleaning, values: {none: null, wheel-wash: wheel-wash, port-watering: port-wheel-wash}}
      rain_hours: $rain_hours
example: {surface: unpaved, ground: quarry, length: 0.8, tonnes: 400000, load: 40, tare: 30, rain_days: 146}
