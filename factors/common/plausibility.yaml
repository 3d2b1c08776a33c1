# Isuri's own cut-offs for the review code `implausible`. None is from a guide, and none changes a figure.
# docs/maintainers/plausibility.md explains the format.

# A slip. `times` turns what was typed into what was meant.
causes:
  fraction:
    times: 100
    check: {es: "Comprueba que está en tanto por ciento, y no en tanto por uno.", eu: "Egiaztatu ehunekotan dagoela, eta ez bateko hainbestetan."}
  per-cent:
    times: 0.01
    check: {es: "Comprueba que está en tanto por uno, y no en tanto por ciento.", eu: "Egiaztatu bateko hainbestetan dagoela, eta ez ehunekotan."}
  rest-of-100:
    times: 1
    taken_from: 100
    check: {es: Comprueba que no has escrito la parte contraria., eu: Egiaztatu ez duzula kontrako zatia idatzi.}
  rest-of-1:
    times: 1
    taken_from: 1
    check: {es: Comprueba que no has escrito la fracción contraria., eu: Egiaztatu ez duzula kontrako frakzioa idatzi.}
  kg-for-t:
    times: 0.001
    units: [t, t/year, t/day, ADt]
    check: {es: "Comprueba que son toneladas, no kilos.", eu: "Egiaztatu tonak direla, ez kiloak."}
  t-for-kg:
    times: 1000
    check: {es: "Comprueba que son kilos, no toneladas.", eu: "Egiaztatu kiloak direla, ez tonak."}
  g-for-kg:
    times: 0.001
    check: {es: "Comprueba que son kilos, no gramos.", eu: "Egiaztatu kiloak direla, ez gramoak."}
  g-for-mg:
    times: 1000
    units: [mg, mg/Nm3]
    check: {es: "Comprueba que son mg, no gramos.", eu: "Egiaztatu mg direla, ez gramoak."}
  ug-for-mg:
    times: 0.001
    units: [mg, mg/Nm3]
    check: {es: "Comprueba que son mg, no µg.", eu: "Egiaztatu mg direla, ez µg."}
  ng-for-mg:
    times: 0.000001
    units: [mg/Nm3]
    check: {es: "Comprueba que son mg, no ng.", eu: "Egiaztatu mg direla, ez ng."}
  ng-for-ug:
    times: 0.001
    units: [ug/Nm3, ug/m3]
    check: {es: "Comprueba que son µg, no ng.", eu: "Egiaztatu µg direla, ez ng."}
  pg-for-ng:
    times: 0.001
    units: [ng/Nm3]
    check: {es: "Comprueba que son ng, no pg.", eu: "Egiaztatu ng direla, ez pg."}
  mg-for-ug:
    times: 1000
    units: [ug/Nm3, ug/m3]
    check: {es: "Comprueba que son µg, no mg.", eu: "Egiaztatu µg direla, ez mg."}
  mg-for-ng:
    times: 1000000
    units: [ng/Nm3]
    check: {es: "Comprueba que son ng, no mg.", eu: "Egiaztatu ng direla, ez mg."}
  mg-for-g:
    times: 0.001
    check: {es: "Comprueba que son gramos, no mg.", eu: "Egiaztatu gramoak direla, ez mg."}
  kg-for-g:
    times: 1000
    check: {es: "Comprueba que son gramos, no kilos.", eu: "Egiaztatu gramoak direla, ez kiloak."}
  per-cent-for-ppm:
    times: 10000
    units: [ppm]
    check: {es: "Comprueba que son ppm, no un porcentaje.", eu: "Egiaztatu ppm direla, ez ehunekoa."}
  ppm-for-per-cent:
    times: 0.0001
    check: {es: "Comprueba que es un porcentaje, no mg/kg.", eu: "Egiaztatu ehunekotan dagoela, ez mg/kg-tan."}
  kwh-for-mwh:
    times: 0.001
    units: [MWh, MWh-net, MWh-gross]
    check: {es: "Comprueba que son MWh, no los kWh de la factura.", eu: "Egiaztatu MWh direla, ez fakturako kWh."}
  kwh-for-gj:
    times: 0.0036
    units: [GJ, GJ/year]
    check: {es: "Comprueba que son GJ, no kWh.", eu: "Egiaztatu GJ direla, ez kWh."}
  mj-for-gj:
    times: 0.001
    units: [GJ, GJ/year]
    check: {es: "Comprueba que son GJ, no MJ.", eu: "Egiaztatu GJ direla, ez MJ."}
  mwh-for-gj:
    times: 3.6
    check: {es: "Comprueba que son GJ, no MWh.", eu: "Egiaztatu GJ direla, ez MWh."}
  tj-for-gj:
    times: 1000
    check: {es: "Comprueba que son GJ, no TJ.", eu: "Egiaztatu GJ direla, ez TJ."}
  kwh-for-nm3:
    units: [Nm3]
    check: {es: "Comprueba que son Nm³, no los kWh de la factura.", eu: "Egiaztatu Nm³ direla, ez fakturako kWh."}
  kw-for-mw:
    times: 0.001
    check: {es: "Comprueba que son MW, no kW.", eu: "Egiaztatu MW direla, ez kW."}
  kg-per-m3:
    times: 0.001
    check: {es: Puede que esté en kg/m³., eu: Baliteke kg/m³-tan egotea.}
  kwh-per-kg:
    times: 3.6
    units: [GJ/t]
    check: {es: "Comprueba que son GJ/t, no kWh/kg.", eu: "Egiaztatu GJ/t direla, ez kWh/kg."}
  per-kg:
    times: 1000
    units: [GJ/t, m3/t]
    check: {es: "Comprueba que es por tonelada, no por kilo.", eu: "Egiaztatu balioa tona bakoitzeko dela, ez kilo bakoitzeko."}
  mwh-per-nm3:
    times: 3.6
    units: [GJ/Nm3]
    check: {es: "Comprueba que son GJ/Nm³, no MWh/Nm³.", eu: "Egiaztatu GJ/Nm³ direla, ez MWh/Nm³."}
  per-mwh:
    times: 0.277778
    check: {es: "Comprueba que es por GJ, no por MWh.", eu: "Egiaztatu kg/GJ direla, ez kg/MWh."}
  per-kwh:
    times: 277.778
    check: {es: "Comprueba que es por GJ, no por kWh.", eu: "Egiaztatu kg/GJ direla, ez kg/kWh."}
  litres-for-m3:
    times: 0.001
    check: {es: "Comprueba que son m³, no litros.", eu: "Egiaztatu m³ direla, ez litroak."}
  m2-for-ha:
    times: 0.0001
    check: {es: "Comprueba que son hectáreas, no m².", eu: "Egiaztatu hektareak direla, ez m²."}
  cm2-for-m2:
    times: 0.0001
    check: {es: "Comprueba que son m², no cm².", eu: "Egiaztatu m² direla, ez cm²."}
  m-for-km:
    times: 0.001
    check: {es: "Comprueba que son los kilómetros de una pasada, no metros.", eu: "Egiaztatu igaroaldi bateko kilometroak direla, ez metroak."}
  km-for-m:
    times: 1000
    check: {es: "Comprueba que son metros, no kilómetros.", eu: "Egiaztatu metroak direla, ez kilometroak."}
  mm-for-m:
    times: 0.001
    check: {es: "Comprueba que son metros, no milímetros.", eu: "Egiaztatu metroak direla, ez milimetroak."}
  cm-for-m:
    times: 0.01
    check: {es: "Comprueba que son metros, no centímetros.", eu: "Egiaztatu metroak direla, ez zentimetroak."}
  kmh-for-ms:
    times: 0.277778
    units: [m/s]
    check: {es: "Comprueba que está en m/s, no en km/h.", eu: "Egiaztatu m/s direla, ez km/h."}
  per-second:
    times: 3600
    check: {es: "Comprueba que es por hora, no por segundo.", eu: "Egiaztatu balioa ordu bakoitzeko dela, ez segundo bakoitzeko."}
  thousands:
    times: 1000
    check: {es: "Comprueba que no está en miles: la coma marca los decimales.", eu: "Egiaztatu ez dagoela milakotan: komak hamartarrak bereizten ditu."}
  hpa-for-kpa:
    times: 0.1
    check: {es: "Comprueba que son kPa, no hPa ni mbar.", eu: "Egiaztatu kPa direla, ez hPa edo mbar."}
  pa-for-kpa:
    times: 0.001
    check: {es: "Comprueba que son kPa, no Pa.", eu: "Egiaztatu kPa direla, ez Pa."}
  bar-for-kpa:
    times: 100
    check: {es: "Comprueba que son kPa, no bar.", eu: "Egiaztatu kPa direla, ez bar."}
  hours-for-days:
    times: 0.0416667
    check: {es: "Comprueba que son días, no horas.", eu: "Egiaztatu egunak direla, ez orduak."}
  days-for-hours:
    times: 24
    check: {es: "Comprueba que son horas, no días.", eu: "Egiaztatu orduak direla, ez egunak."}
  months-for-years:
    times: 0.0833333
    check: {es: "Comprueba que son años, no meses.", eu: "Egiaztatu urteak direla, ez hilabeteak."}
  calendar-year:
    check: {es: "Escribe cuántos años han pasado, no el año en que ocurrió.", eu: "Idatzi zenbat urte igaro diren, ez zein urtetan gertatu zen."}
  daily:
    times: 365
    check: {es: "Comprueba que es el total del año, no el de un día.", eu: "Egiaztatu urte osokoa dela, ez egun batekoa."}
  yearly:
    times: 0.00273973
    check: {es: "Comprueba que es la cantidad de un día, no la del año.", eu: "Egiaztatu egun bateko kantitatea dela, ez urtekoa."}
  not-hourly:
    check: {es: "Comprueba que es el caudal de una hora, no el de un día o un año.", eu: "Egiaztatu ordu bateko emaria dela, ez egun edo urte batekoa."}
  one-blast:
    check: {es: "Comprueba que es la de una sola voladura, no la de todo el año.", eu: "Egiaztatu leherketa bakar batena dela, ez urte osokoa."}
  sand:
    check: {es: "Comprueba que es solo el aglomerante, sin la arena.", eu: "Egiaztatu aglomeratzailea bakarrik dela, harearik gabe."}
  not-friction:
    check: {es: "Comprueba que es la velocidad de fricción, no la del viento.", eu: "Egiaztatu marruskadura-abiadura dela, ez haizearena."}
  funnel-area:
    check: {es: Comprueba que es el inverso de la superficie del embudo en m²., eu: Egiaztatu balioa inbutuaren azaleraren (m²) alderantzizkoa dela.}

# The values of a kind of figure that are queried, with their likely causes. Zero never is.
ranges:
  # Shares and contents
  captured:
    label: {es: Parte de una emisión que sale por su foco, eu: Emisioaren zer zati irteten den fokutik}
    unit: "%"
    queried:
      - {up_to: 1, causes: [fraction]}
    reason:
      es: Nadie instala una captación que recoge tan poco.
      eu: Inork ez du jartzen hain gutxi biltzen duen sistemarik.
  efficiency:
    label: {es: Eficacia de una medida, eu: Neurri baten eraginkortasuna}
    unit: "%"
    former_code: unit-slip
    queried:
      - {up_to: 1, causes: [fraction]}
    reason:
      es: Nadie instala una medida que reduce tan poco.
      eu: Inork ez du jartzen hain gutxi murrizten duen neurririk.
  share:
    label: {es: "Otros porcentajes: biomasa, PM10, azufre retenido, metal en un óxido, límites", eu: "Beste ehuneko batzuk: biomasa, PM10, atxikitako sufrea, oxido bateko metala, mugak"}
    unit: "%"
    queried:
      - {up_to: 1, causes: [fraction]}
    reason:
      es: Una parte tan pequeña es rara en este dato.
      eu: Datu honetan ez da ohikoa hain zati txikia.
  fraction:
    label: {es: Fracciones, eu: Frakzioak}
    queried:
      - {above: 1, causes: [per-cent]}
    reason:
      es: Una parte no puede ser mayor que el todo.
      eu: Zati bat ezin da osoa baino handiagoa izan.
  carbon-content:
    label: {es: Carbono de una entrada, eu: Sarrera bateko karbonoa}
    unit: "%"
    queried:
      - {up_to: 1, causes: [fraction]}
    reason:
      es: Los combustibles y los carbonatos llevan mucho más carbono.
      eu: Erregaiek eta karbonatoek askoz karbono gehiago dute.
  carbon-content-mixed:
    label: {es: "Carbono de una entrada fósil, junto a otra más rica", eu: "Sarrera fosil bateko karbonoa, karbono gehiagoko beste sarrera bat dagoenean"}
    unit: "%"
    queried:
      - {at_least: 0.6, up_to: 1, causes: [fraction]}
    reason:
      es: Es poco para un combustible y mucho para una chatarra.
      eu: Gutxi da erregai baterako, eta asko txatarrerako.
  unburned-carbon:
    label: {es: Carbono retenido o sin quemar, eu: Atxikitako edo erre gabeko karbonoa}
    unit: "%"
    queried:
      - {above: 80, causes: [rest-of-100]}
    reason:
      es: Casi todo el carbono suele oxidarse.
      eu: Ia karbono guztia oxidatu ohi da.
  trace-metal:
    label: {es: "As, Cd, Co, Hg, Sb, Tl o V en un polvo", eu: "Hauts bateko As, Cd, Co, Hg, Sb, Tl edo V"}
    unit: "%"
    cases: {metal-content: [As, Cd, Co, Hg, Sb, Tl, V]}
    queried:
      - {above: 20, causes: [ppm-for-per-cent]}
    reason:
      es: Este metal suele ser una parte pequeña del polvo.
      eu: Metal hau hautsaren zati txiki bat izan ohi da.

  # Fuels
  fuel:
    label: {es: "Combustible de una caldera, un motor o un secadero", eu: "Galdara, motor edo lehorgailu baten erregaia"}
    unit: GJ
    queried:
      - {above: 6000000, causes: [kwh-for-mwh, kwh-for-gj, mj-for-gj, kg-for-t, kwh-for-nm3]}
    reason:
      es: Serían casi 200 MW durante todo el año.
      eu: Ia 200 MW lirateke urte osoan.
  fuel-large:
    label: {es: "Combustible de una turbina, o madera", eu: "Turbina baten erregaia, edo zura"}
    unit: GJ
    cases: {fuel: [turbine, bark, wood]}
    queried:
      - {above: 25000000, causes: [kwh-for-mwh, kwh-for-gj, mj-for-gj, kg-for-t, kwh-for-nm3]}
    reason:
      es: Serían casi 800 MW durante todo el año.
      eu: Ia 800 MW lirateke urte osoan.
  energy:
    label: {es: "Licor negro, y otras cantidades de energía", eu: "Likore beltza, eta beste energia kantitate batzuk"}
    unit: GJ
    cases: {fuel: [black-liquor], activity: [GJ]}
    queried:
      - {above: 50000000, causes: [kwh-for-mwh, kwh-for-gj, mj-for-gj, kg-for-t, kwh-for-nm3]}
    reason:
      es: Sería más de lo que quema una fábrica de pasta muy grande.
      eu: Ore-fabrika oso handi batek erretzen duena baino gehiago litzateke.
  full-load:
    label: {es: "Consumo, dividido por el de la potencia térmica a plena carga", eu: Kontsumoa zati karga osoko kontsumoa (potentzia termikoaren arabera)}
    former_code: caution
    queried:
      - {above: 1, causes: [kwh-for-mwh, kwh-for-gj, mj-for-gj, kg-for-t, kwh-for-nm3]}
    reason:
      es: Supera lo que la potencia indicada quema en un año sin parar.
      eu: Potentzia horrekin urte osoan gelditu gabe erre daitekeena baino gehiago da.
  thermal-power:
    label: {es: Potencia térmica, eu: Potentzia termikoa}
    unit: MW
    queried:
      - {at_least: 1000, causes: [kw-for-mw]}
    reason:
      es: Sería la de una gran central eléctrica.
      eu: Zentral elektriko handi batena litzateke.
  fuel-density:
    label: {es: Densidad de un combustible líquido, eu: Erregai likido baten dentsitatea}
    unit: kg/l
    queried:
      - {below: 0.45}
      - {above: 1.1, causes: [kg-per-m3]}
    reason:
      es: El propano ronda 0,5 y el fuelóleo 1.
      eu: Propanoarena 0,5 ingurukoa da, eta fuel-olioarena 1 ingurukoa.
  biogas-methane:
    label: {es: Metano del biogás, eu: Biogasaren metanoa}
    unit: "%"
    queried:
      - {below: 20, causes: [fraction]}
    reason:
      es: Con tan poco metano, el gas apenas arde.
      eu: Hain metano gutxirekin, gasa nekez erretzen da.
  calorific-ratio:
    label: {es: "Poder calorífico, dividido por el de la tabla", eu: Berotze-ahalmena zati taulako balioa}
    former_code: caution
    queried:
      - {below: 0.75, causes: [kwh-per-kg, mwh-per-nm3, per-kg]}
      - {above: 1.25}
    reason:
      es: Queda lejos del de la tabla, y en un combustible comercial varía poco.
      eu: Taulakotik urrun dago, eta erregai komertzial batean gutxi aldatzen da.
  calorific-value:
    label: {es: Poder calorífico de la biomasa, eu: Biomasaren berotze-ahalmena}
    unit: GJ/t
    queried:
      - {below: 5, causes: [kwh-per-kg, per-kg]}
      - {above: 55}
    reason:
      es: Con menos apenas arde, y ni el metano da más.
      eu: Balio txikiagoarekin nekez erretzen da, eta handiagorik metanoak berak ere ez du ematen.
  biomass-factor:
    label: {es: Factor de CO₂ de biomasa, eu: Biomasaren CO₂ faktorea}
    unit: kg/GJ
    queried:
      - {below: 40, causes: [t-for-kg, per-kwh]}
      - {above: 200, causes: [per-mwh]}
    reason:
      es: El carbono y el poder calorífico de la biomasa varían poco.
      eu: Biomasaren karbonoa eta berotze-ahalmena gutxi aldatzen dira.
  fossil-carbon:
    label: {es: Carbono fósil de una entrada, eu: Sarrera bateko karbono fosila}
    unit: t
    queried:
      - {above: 400000, causes: [kg-for-t]}
    reason:
      es: Daría más CO₂ fósil que una gran planta de estos sectores.
      eu: Sektore hauetako lantegi handi batek baino CO₂ fosil gehiago emango luke.

  # Yearly amounts
  bulk:
    label: {es: "Material extraído, movido o producido a granel", eu: "Soltean erauzi, mugitu edo ekoitzitako materiala"}
    unit: t
    cases: {activity: [t]}
    queried:
      - {above: 25000000, causes: [kg-for-t]}
    reason:
      es: Es más de lo que mueve una gran cantera o un muelle.
      eu: Harrobi handi batek edo kai batek mugitzen duena baino gehiago da.
  production:
    label: {es: "Metal, carga, arena, vidrio, cal o residuo vertido", eu: "Metala, karga, harea, beira, karea edo botatako hondakina"}
    unit: t
    queried:
      - {above: 2000000, causes: [kg-for-t]}
    reason:
      es: Es más de lo que trata en un año una planta muy grande.
      eu: Lantegi oso handi batek urtebetean tratatzen duena baino gehiago da.
  furnace-fuel:
    label: {es: Combustible o fundente de un horno, eu: Labe baten erregaia edo urtugarria}
    unit: t
    queried:
      - {above: 150000, causes: [kg-for-t]}
    reason:
      es: Es más de lo que consume un horno muy grande.
      eu: Labe oso handi batek kontsumitzen duena baino gehiago da.
  minor-tonnes:
    label: {es: "Cloro, granalla, explosivo o producto pirotécnico", eu: "Kloroa, granaila, lehergaia edo produktu piroteknikoa"}
    unit: t
    queried:
      - {above: 10000, causes: [kg-for-t]}
    reason:
      es: Estos materiales se usan en cantidades mucho menores.
      eu: Material hauek askoz kantitate txikiagoetan erabiltzen dira.
  consumable:
    label: {es: "Disolvente, pintura, electrodo o protector de la madera", eu: "Disolbatzailea, pintura, elektrodoa edo zuraren babesgarria"}
    unit: kg
    queried:
      - {below: 100, causes: [t-for-kg]}
      - {above: 20000000, causes: [g-for-kg]}
    reason:
      es: Un taller ya gasta toneladas al año, y una gran planta, miles.
      eu: Tailer batek berak tona batzuk gastatzen ditu urtean, eta lantegi handi batek, milaka tona.
  binder:
    label: {es: Aglomerante, eu: Aglomeratzailea}
    unit: kg
    queried:
      - {below: 100, causes: [t-for-kg]}
      - {above: 10000000, causes: [sand]}
    reason:
      es: Una fundición gasta entre unas toneladas y unos miles al año.
      eu: Galdategi batek tona gutxi batzuk eta milaka tona bitartean gastatzen ditu urtean.
  kilograms:
    label: {es: Otras cantidades en kilos, eu: "Beste kantitate batzuk, kilotan"}
    unit: kg
    cases: {activity: [kg]}
    queried:
      - {above: 20000000, causes: [g-for-kg]}
    reason:
      es: Serían decenas de miles de toneladas.
      eu: Hamarnaka mila tona lirateke.
  yard-area:
    label: {es: Superficie de un acopio, eu: Pila baten azalera}
    unit: ha
    cases: {activity: [ha]}
    queried:
      - {above: 200, causes: [m2-for-ha]}
    reason:
      es: Serían más de dos kilómetros cuadrados.
      eu: Bi kilometro koadro baino gehiago lirateke.
  painted-area:
    label: {es: Superficie pintada, eu: Pintatutako azalera}
    unit: m2
    queried:
      - {above: 20000000}
    reason:
      es: Serían cientos de buques en un año.
      eu: Ehunka itsasontzi lirateke urtebetean.
  wood:
    label: {es: Madera tratada, eu: Tratatutako zura}
    unit: m3
    queried:
      - {above: 1000000, causes: [litres-for-m3]}
    reason:
      es: Serían unos cien camiones al día.
      eu: Egunean ehun bat kamioi lirateke.
  pulp:
    label: {es: Pasta producida, eu: Ekoitzitako orea}
    unit: ADt
    cases: {activity: [ADt]}
    queried:
      - {below: 5000, causes: [daily, thousands]}
      - {above: 3000000, causes: [kg-for-t]}
    reason:
      es: Una fábrica Kraft produce de decenas de miles a unos pocos millones de toneladas.
      eu: Kraft fabrika baten ekoizpena hamarnaka mila tonatik milioi gutxi batzuetara bitartekoa da.
  black-liquor:
    label: {es: Licor negro por tonelada de pasta, eu: "Likore beltza, ore tonako"}
    unit: GJ/ADt
    queried:
      - {below: 7, causes: [mwh-for-gj, tj-for-gj]}
      - {above: 50, causes: [mj-for-gj, kwh-for-gj]}
    reason:
      es: No cuadra con la pasta producida.
      eu: Ez dator bat ekoitzitako orearekin.
  kiln-energy:
    label: {es: Combustible del horno de cal por tonelada de pasta, eu: "Kare-labearen erregaia, ore tonako"}
    unit: GJ/ADt
    queried:
      - {below: 0.5, causes: [mwh-for-gj, tj-for-gj]}
      - {above: 6, causes: [mj-for-gj, kwh-for-gj]}
    reason:
      es: No cuadra con la pasta producida.
      eu: Ez dator bat ekoitzitako orearekin.
  population:
    label: {es: Carga de una depuradora, eu: Araztegi baten karga}
    unit: pe
    cases: {activity: [pe]}
    queried:
      - {above: 10000000}
    reason:
      es: Sería la de una de las mayores ciudades de Europa.
      eu: Europako hiririk handienetako batena litzateke.
  water:
    label: {es: Agua tratada en el año, eu: Urtean tratatutako ura}
    unit: m3
    queried:
      - {below: 20000, causes: [daily]}
      - {above: 1000000000, causes: [litres-for-m3]}
    reason:
      es: Sería menor que la de una aldea, o mayor que la de una gran capital.
      eu: Herrixka batena baino txikiagoa litzateke, edo hiriburu handi batena baino handiagoa.
  water-solvent:
    label: {es: Un disolvente en el agua de entrada, eu: Disolbatzaile bat sarrerako uretan}
    unit: ug/l
    queried:
      - {above: 100000}
    reason:
      es: Serían más de cien gramos en cada metro cúbico, de media en todo el año.
      eu: Metro kubiko bakoitzean ehun gramo baino gehiago lirateke, batez beste, urte osoan.
  solvent-per-litre:
    label: {es: Disolvente en un litro de pintura, eu: Pintura litro bateko disolbatzailea}
    unit: g/l
    queried:
      - {below: 5, causes: [kg-for-g]}
      - {above: 1000}
    reason:
      es: Una pintura lleva desde unas decenas de gramos, si es al agua, hasta varios cientos.
      eu: Ur-oinarriko pintura batek hamarnaka gramo izaten ditu, eta gainerakoek, ehunka gramo ere bai.
  daily-capacity:
    label: {es: Capacidad diaria, eu: Eguneko ahalmena}
    unit: t/day
    cases: {activity: [t/day]}
    queried:
      - {above: 70000, causes: [yearly, kg-for-t]}
    reason:
      es: Es más de lo que mueve al día una gran cantera o un muelle.
      eu: Harrobi handi batek edo kai batek egunean mugitzen duena baino gehiago da.
  yearly-capacity:
    label: {es: Capacidad anual de una explotación, eu: Ustiategi baten urteko ahalmena}
    unit: t/year
    cases: {activity: [t/year]}
    queried:
      - {below: 2000, causes: [daily]}
      - {above: 25000000, causes: [kg-for-t]}
    reason:
      es: Sería menos de un camión por semana, o más que la de una gran cantera.
      eu: Astean kamioi bat baino gutxiago litzateke, edo harrobi handi batena baino gehiago.

  # Stacks
  hours:
    label: {es: "Horas de funcionamiento, salvo las de un monitor", eu: "Funtzionamendu-orduak, monitore batenak izan ezik"}
    unit: h/year
    queried:
      - {up_to: 24, causes: [daily]}
      - {at_least: 365, up_to: 366, causes: [days-for-hours]}
    reason:
      es: Parecen las horas de un día, o los días de un año.
      eu: Egun bateko orduak edo urte bateko egunak dirudite.
  flow:
    label: {es: Caudal de una chimenea, eu: Tximinia baten emaria}
    unit: m3/h
    queried:
      - {below: 50, causes: [thousands, per-second]}
      - {above: 3000000, causes: [not-hourly]}
    reason:
      es: Sería menor que el de un extractor doméstico, o mayor que el de una gran central.
      eu: Etxeko erauzgailu batena baino txikiagoa litzateke, edo zentral handi batena baino handiagoa.
  concentration:
    label: {es: "Concentración, en general", eu: "Kontzentrazioa, oro har"}
    unit: mg/Nm3
    queried:
      - {above: 200000, causes: [ug-for-mg, ng-for-ug, ng-for-mg]}
    reason:
      es: Sería una gran parte del gas.
      eu: Gasaren zati handi bat litzateke.
  concentration-co2:
    label: {es: Concentración de CO₂, eu: CO₂ kontzentrazioa}
    unit: mg/Nm3
    cases: {concentration: [CO2]}
    queried:
      - {below: 500, causes: [per-cent-for-ppm, g-for-mg]}
      - {above: 2000000, causes: [ug-for-mg, ng-for-ug, ng-for-mg]}
    reason:
      es: No puede haber menos que en el aire ni más que en el gas puro.
      eu: Ezin da egon airean baino gutxiago, ezta gas puruan baino gehiago ere.
  concentration-nox:
    label: {es: Concentración de NOx, eu: NOx kontzentrazioa}
    unit: mg/Nm3
    cases: {concentration: [NOx]}
    queried:
      - {below: 0.5, causes: [mg-for-ug, mg-for-ng, g-for-mg]}
      - {above: 10000, causes: [ug-for-mg, ng-for-ug, ng-for-mg]}
    reason:
      es: En una chimenea se miden de unos pocos mg a unos miles.
      eu: Tximinietako balioak mg gutxi batzuetatik milaka batzuetara bitartekoak izaten dira.
  concentration-dust:
    label: {es: Concentración de partículas o de SOx, eu: Partikulen edo SOx-en kontzentrazioa}
    unit: mg/Nm3
    cases: {concentration: [TSP, PM10, PM2.5, SOx]}
    queried:
      - {below: 0.02, causes: [mg-for-ug, mg-for-ng, g-for-mg]}
      - {above: 30000, causes: [ug-for-mg, ng-for-ug, ng-for-mg]}
    reason:
      es: Sería menor que la del aire limpio, o mayor que la de un gas sin depurar.
      eu: Aire garbiarena baino txikiagoa litzateke, edo araztu gabeko gas batena baino handiagoa.
  concentration-acid:
    label: {es: "Concentración de HCl, HF, HCN o NH₃", eu: "HCl, HF, HCN edo NH₃ kontzentrazioa"}
    unit: mg/Nm3
    cases: {concentration: [HCl, HF, HCN, NH3]}
    queried:
      - {above: 2500, causes: [ug-for-mg, ng-for-ug, ng-for-mg]}
    reason:
      es: Es mucho incluso para un gas sin depurar.
      eu: Asko da, baita araztu gabeko gas baterako ere.
  concentration-metal:
    label: {es: "Concentración de Cu, Mn, Pb o Zn", eu: "Cu, Mn, Pb edo Zn kontzentrazioa"}
    unit: mg/Nm3
    cases: {concentration: [Cu, Mn, Pb, Zn]}
    queried:
      - {above: 100, causes: [ug-for-mg, ng-for-ug, ng-for-mg]}
    reason:
      es: Habría más metal que todo el polvo de una chimenea con filtro.
      eu: Iragazkia duen tximinia bateko hauts guztia baino metal gehiago legoke.
  concentration-trace:
    label: {es: Concentración de otros metales o de HAP, eu: Beste metal batzuen edo HAPen kontzentrazioa}
    unit: mg/Nm3
    cases: {concentration: [As, Cd, Co, Cr, Hg, Ni, Sb, Tl, V, PAH, PAH-EPER]}
    queried:
      - {above: 10, causes: [ug-for-mg, ng-for-ug, ng-for-mg]}
    reason:
      es: Estas sustancias suelen medirse en µg.
      eu: Substantzia hauek µg-tan neurtu ohi dira.
  concentration-dioxins:
    label: {es: Concentración de dioxinas y furanos, eu: Dioxinen eta furanoen kontzentrazioa}
    unit: mg/Nm3
    cases: {concentration: [PCDD-F]}
    queried:
      - {at_least: 0.00005, causes: [ug-for-mg, ng-for-ug, ng-for-mg, pg-for-ng]}
    reason:
      es: Suelen medirse en décimas de ng de equivalente tóxico.
      eu: Ohiko balioak ng-aren hamarren batzuk dira, baliokide toxikotan.
  gas-velocity:
    label: {es: Velocidad del gas, eu: Gasaren abiadura}
    unit: m/s
    queried:
      - {above: 50, causes: [kmh-for-ms]}
    reason:
      es: Las chimeneas se diseñan para velocidades mucho menores.
      eu: Tximiniak askoz abiadura txikiagoetarako diseinatzen dira.
  gas-pressure:
    label: {es: Presión absoluta del gas, eu: Gasaren presio absolutua}
    unit: kPa
    queried:
      - {below: 75, causes: [bar-for-kpa]}
      - {above: 120, causes: [hpa-for-kpa, pa-for-kpa]}
    reason:
      es: Una chimenea está casi a la presión del aire.
      eu: Tximiniako presioa eta kanpoko airearena ia berdinak dira.
  gas-moisture:
    label: {es: Agua en el gas, eu: Gaseko ura}
    unit: "%"
    queried:
      - {below: 0.5, causes: [fraction]}
    reason:
      es: Sería más seco que el aire de un día de invierno.
      eu: Neguko egun bateko airea baino lehorragoa litzateke.
  oxygen:
    label: {es: Oxígeno medido o de referencia, eu: Neurtutako edo erreferentziazko oxigenoa}
    unit: "%"
    queried:
      - {up_to: 0.21, causes: [fraction]}
    reason:
      es: Casi toda combustión deja más oxígeno.
      eu: Ia errekuntza guztiek oxigeno gehiago uzten dute.
  carbon-ratio:
    label: {es: Masa de compuesto por masa de carbono, eu: Konposatuaren masa zati karbonoaren masa}
    unit: kg/kg
    queried:
      - {above: 13}
    reason:
      es: Ni el CCl₄ llega a tanto.
      eu: CCl₄ ere ez da horrenbestera iristen.
  duct:
    label: {es: Diámetro o lado de un conducto, eu: Hodi baten diametroa edo aldea}
    unit: m
    queried:
      - {above: 12, causes: [mm-for-m, cm-for-m]}
    reason:
      es: Sería mayor que la chimenea de una gran central.
      eu: Zentral handi baten tximinia baino handiagoa litzateke.
  duct-area:
    label: {es: Sección de un conducto, eu: Hodi baten sekzioa}
    unit: m2
    queried:
      - {above: 120, causes: [cm2-for-m2]}
    reason:
      es: Sería mayor que la chimenea de una gran central.
      eu: Zentral handi baten tximinia baino handiagoa litzateke.
  height:
    label: {es: "Tramo de chimenea, o altura a la que se mide el viento", eu: "Tximinia-tarte bat, edo haizea neurtzen den altuera"}
    unit: m
    queried:
      - {above: 250, causes: [cm-for-m, mm-for-m]}
    reason:
      es: Muy pocas chimeneas o torres son tan altas.
      eu: Oso tximinia edo dorre gutxi dira hain altuak.

  # Roads, wind and dust
  blast-area:
    label: {es: Superficie de una voladura, eu: Leherketa baten azalera}
    unit: m2
    queried:
      - {above: 5000, causes: [one-blast]}
    reason:
      es: Sería casi un campo de fútbol de una vez.
      eu: Ia futbol-zelai bat litzateke, aldi bakarrean.
  blast-count:
    label: {es: Voladuras en un año, eu: Urte bateko leherketak}
    queried:
      - {above: 1000}
    reason:
      es: Serían varias voladuras cada día.
      eu: Hainbat leherketa lirateke egunero.
  blast-depth:
    label: {es: Profundidad de un barreno, eu: Lehergai-zulo baten sakonera}
    unit: m
    queried:
      - {above: 100, causes: [cm-for-m]}
    reason:
      es: Ningún banco de cantera es tan alto.
      eu: Harrobietan ez dago hain maila garairik.
  blast-holes:
    label: {es: Barrenos perforados en un año, eu: Urte batean egindako lehergai-zuloak}
    unit: holes
    queried:
      - {above: 200000}
    reason:
      es: Serían cientos de barrenos cada día.
      eu: Ehunka zulo lirateke egunero.
  road-length:
    label: {es: Longitud de un tramo, eu: Tarte baten luzera}
    unit: km
    former_code: unit-slip
    queried:
      - {above: 20, causes: [m-for-km]}
    reason:
      es: No cabe en una planta.
      eu: Ez litzateke lantegi baten barruan kabituko.
  vehicle-weight:
    label: {es: Peso medio de los vehículos, eu: Ibilgailuen batez besteko pisua}
    unit: t
    queried:
      - {above: 400, causes: [kg-for-t]}
    reason:
      es: Ni los grandes camiones de mina pesan tanto de media.
      eu: Meategiko kamioi handiek ere ez dute horrenbeste pisatzen batez beste.
  repeats:
    label: {es: "Cribas, cintas o vertidos por los que pasa una tonelada", eu: "Tona batek igarotzen dituen baheak, zintak edo deskargak"}
    queried:
      - {above: 15}
    reason:
      es: Cuenta solo los pasos que da una misma tonelada, no todos los equipos de la planta.
      eu: Zenbatu tona berak egiten dituen urratsak bakarrik, ez plantako ekipo guztiak.
  traffic:
    label: {es: Tráfico de un tramo, eu: Tarte bateko trafikoa}
    unit: passes/year
    queried:
      - {below: 200, causes: [daily]}
      - {above: 10000000}
    reason:
      es: Sería menos de una pasada por jornada, o más que el tráfico de una autovía.
      eu: Lanaldian igaroaldi bat baino gutxiago litzateke, edo autobia bateko trafikoa baino gehiago.
  silt:
    label: {es: Finos de una pista, eu: Pista bateko finak}
    unit: "%"
    queried:
      - {below: 1, causes: [fraction]}
    reason:
      es: Una pista sin pavimentar tiene más finos.
      eu: Zolatu gabeko errepide batek fin gehiago izaten ditu.
  silt-loading:
    label: {es: Carga de finos, eu: Finen karga}
    unit: g/m2
    queried:
      - {below: 0.015, causes: [kg-for-g]}
      - {above: 1000, causes: [mg-for-g]}
    reason:
      es: Sería menor que la de una autopista, o mayor que la de un vial cubierto de polvo.
      eu: Autobide batena baino txikiagoa litzateke, edo hautsez estalitako bide batena baino handiagoa.
  period:
    label: {es: "Periodo de la lluvia, sin dato de lluvia", eu: "Euria zenbatzeko aldia, euri-daturik ez dagoenean"}
    unit: days
    queried:
      - {at_least: 8760, up_to: 8784, causes: [hours-for-days]}
    reason:
      es: Son las horas de un año.
      eu: Urte bateko orduak dira.
  period-by-days:
    label: {es: "Periodo de más de un año, por cada día de lluvia", eu: "Urtebetetik gorako aldia, euri-egun bakoitzeko"}
    unit: days
    queried:
      - {above: 25, causes: [hours-for-days]}
    reason:
      es: Con esa lluvia en tanto tiempo, el clima sería de desierto.
      eu: Basamortuan bakarrik egiten du hain euri gutxi hainbeste denboran.
  period-by-hours:
    label: {es: "Periodo de más de un año, por cada hora de lluvia", eu: "Urtebetetik gorako aldia, euri-ordu bakoitzeko"}
    unit: days
    queried:
      - {above: 4, causes: [hours-for-days]}
    reason:
      es: Con esa lluvia en tanto tiempo, el clima sería de desierto.
      eu: Basamortuan bakarrik egiten du hain euri gutxi hainbeste denboran.
  rain-days:
    label: {es: "Días de lluvia, divididos por un periodo de un año o más", eu: Euri-egunak zati aldia (urtebetekoa edo luzeagoa)}
    queried:
      - {above: 0.8, causes: [hours-for-days]}
    reason:
      es: Llovería casi todos los días.
      eu: Ia egunero egingo luke euria.
  moisture:
    label: {es: Humedad de un material, eu: Material baten hezetasuna}
    unit: "%"
    former_code: unit-slip
    queried:
      - {below: 0.2, causes: [fraction]}
    reason:
      es: Un material a la intemperie no está tan seco.
      eu: Aire zabaleko material bat ez dago hain lehor.
  mean-wind:
    label: {es: Viento medio del año, eu: Urteko batez besteko haizea}
    unit: m/s
    former_code: unit-slip
    queried:
      - {at_least: 10, causes: [kmh-for-ms]}
    reason:
      es: Como media de todo un año, solo se da en cumbres y en alta mar.
      eu: Urte osoko batez besteko gisa, gailurretan eta itsas zabalean baino ez da izaten.
  wind:
    label: {es: "Viento medido, o racha", eu: "Neurtutako haizea, edo haize-bolada"}
    unit: m/s
    queried:
      - {above: 35, causes: [kmh-for-ms]}
    reason:
      es: Sería un huracán.
      eu: Urakan bat litzateke.
  friction:
    label: {es: Velocidad de fricción umbral, eu: Marruskadura-abiaduraren atalasea}
    unit: m/s
    queried:
      - {above: 3, causes: [not-friction]}
    reason:
      es: Ni un huracán movería ese material.
      eu: Urakan batek ere ez luke material hori mugituko.
  roughness:
    label: {es: Longitud de rugosidad, eu: Zimurdura-luzera}
    unit: m
    queried:
      - {above: 10, causes: [cm-for-m]}
    reason:
      es: Sería mayor que la de una ciudad.
      eu: Hiri batena baino handiagoa litzateke.
  barrier:
    label: {es: Altura de un cortavientos, eu: Haize-babes baten altuera}
    unit: m
    queried:
      - {above: 40, causes: [cm-for-m]}
    reason:
      es: Sería un edificio de más de doce plantas.
      eu: Hamabi solairutik gorako eraikin bat litzateke.
  distance:
    label: {es: Distancia a una población o a un espacio protegido, eu: Herri edo naturagune babestu baterako distantzia}
    unit: m
    queried:
      - {below: 10, causes: [km-for-m]}
    reason:
      es: Estaría a la puerta de la planta.
      eu: Lantegiaren atarian legoke.
  ambient-dust:
    label: {es: Media diaria de partículas, eu: Partikulen eguneko batez bestekoa}
    unit: ug/m3
    queried:
      - {below: 0.3, causes: [mg-for-ug]}
      - {above: 2000, causes: [ng-for-ug]}
    reason:
      es: Sería menor que la del aire más limpio, o mayor que la de una tormenta de polvo.
      eu: Airerik garbienarena baino txikiagoa litzateke, edo hauts-ekaitz batena baino handiagoa.
  funnel:
    label: {es: Factor del embudo, eu: Inbutuaren faktorea}
    unit: m⁻²
    queried:
      - {below: 1, causes: [funnel-area]}
      - {above: 300, causes: [funnel-area]}
    reason:
      es: La boca de un embudo mide entre unos centímetros y un metro.
      eu: Inbutu baten ahoa zentimetro batzuetatik metro batera bitartekoa izaten da.
  residue:
    label: {es: Residuo de un captador, eu: Kaptadore bateko hondarra}
    unit: mg
    queried:
      - {below: 2, causes: [g-for-mg]}
      - {above: 50000, causes: [ug-for-mg]}
    reason:
      es: En un mes se recogen de decenas de mg a unos gramos.
      eu: Hilabetean hamarnaka mg eta gramo batzuk bitartean biltzen dira.
  sampling-days:
    label: {es: Duración del muestreo de un captador, eu: Kaptadore baten laginketaren iraupena}
    unit: days
    queried:
      - {above: 100, causes: [hours-for-days]}
    reason:
      es: El captador suele recogerse cada mes.
      eu: Kaptadorea hilero jaso ohi da.

  # Landfills
  landfill-age:
    label: {es: Tiempo desde la apertura o el cierre, eu: Ireki edo itxi zenetik igarotako denbora}
    unit: years
    queried:
      - {at_least: 1900, causes: [calendar-year]}
      - {above: 100, below: 1900, causes: [months-for-years]}
    reason:
      es: Sería un vertedero de hace más de un siglo.
      eu: Duela mende bat baino gehiagoko hondakindegia litzateke.
  recovered-methane:
    label: {es: Metano captado, eu: Bildutako metanoa}
    unit: kg/year
    queried:
      - {below: 1000, causes: [t-for-kg]}
    reason:
      es: No bastaría para mantener una antorcha.
      eu: Ez litzateke nahikoa zuzi bat piztuta edukitzeko.
  destroyed:
    label: {es: Fracción del metano que se destruye, eu: Suntsitzen den metanoaren frakzioa}
    queried:
      - {below: 0.2, causes: [rest-of-1]}
      - {above: 1, causes: [per-cent]}
    reason:
      es: Una antorcha o un motor queman casi todo.
      eu: Zuzi batek edo motor batek ia dena erretzen du.
  oxidised:
    label: {es: Fracción del metano oxidada en la cubierta, eu: Estalkian oxidatutako metanoaren frakzioa}
    queried:
      - {above: 0.6, up_to: 1, causes: [rest-of-1, per-cent]}
      - {above: 1, causes: [per-cent]}
    reason:
      es: Una cubierta oxida solo una parte pequeña.
      eu: Estalki batek zati txiki bat baino ez du oxidatzen.
  decay:
    label: {es: "Ritmo de generación, k", eu: "Sortze-erritmoa, k"}
    unit: 1/year
    queried:
      - {above: 0.7, causes: [per-cent]}
    reason:
      es: La mitad del residuo se degradaría en menos de un año.
      eu: Hondakinaren erdia urtebete baino lehen degradatuko litzateke.
  methane-potential:
    label: {es: "Potencial de metano, L₀", eu: "Metano-potentziala, L₀"}
    unit: m3/t
    queried:
      - {below: 1, causes: [per-kg]}
      - {above: 500}
    reason:
      es: Sería menor que el de un residuo inerte, o mayor que el de la celulosa pura.
      eu: Hondakin geldo batena baino txikiagoa litzateke, edo zelulosa puruarena baino handiagoa.

# The most that a plant can emit to air, in kg/year. `largest` is the largest release that a plant of the guides' sectors
# reported to PRTR-España (2007-2016) or, in the Nordic countries, to the European Environment Agency (2017-2024).
# It is second-hand: from third parties' copies, not compared with the registers.
ceilings:
  # For any other pollutant: its E-PRTR threshold, this many times. No release in those copies reaches 1,000 times.
  times_threshold: 10000
  pollutants:
    CH4: {largest: 13500000, most: 70000000}
    CO: {largest: 22600000, most: 120000000}
    CO2: {largest: 2120000000, most: 10000000000}
    N2O: {largest: 127000, most: 1000000}
    NH3: {largest: 229000, most: 2000000}
    NMVOC: {largest: 1690000, most: 15000000}
    NOx: {largest: 2320000, most: 15000000}
    PFC: {largest: 9600, most: 100000}
    SOx: {largest: 3770000, most: 20000000}
    PM10: {largest: 1520000, most: 15000000}
    As: {largest: 1820, most: 10000}
    Cd: {largest: 410, most: 4000}
    Cr: {largest: 585, most: 5000}
    Cu: {largest: 12900, most: 100000}
    Hg: {largest: 71, most: 700}
    Ni: {largest: 1600, most: 15000}
    Pb: {largest: 6220, most: 50000}
    Zn: {largest: 15200, most: 150000}
    HCl: {largest: 44100, most: 400000}
    HF: {largest: 307000, most: 2000000}
    PCDD-F: {largest: 0.0193, most: 0.3}  # Above what the guide's factor gives a large cupola. A lone 0.03 looks like a slip.
    PAH: {largest: 24900, most: 200000}
    # These have no threshold and are not in the registers. Each follows a listed pollutant of its kind.
    TSP: {most: 50000000}
    PM2.5: {most: 15000000}
    Tl: {most: 4000}
    Sb: {most: 10000}
    Co: {most: 10000}
    Mn: {most: 150000}
    V: {most: 150000}
    PAH-EPER: {most: 200000}
    TOC: {most: 15000000}
