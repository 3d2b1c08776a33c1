# The guide's table also has activities 4, 5 and 8, which are in non-ferrous/solvent-limits.yaml.
title: {es: Límites para la madera y los adhesivos, eu: Zurerako eta itsasgarrietarako mugak}
source: {section: {es: anexo I, eu: I. eranskina}}
heading: {es: Actividad y tramo, eu: Jarduera eta tartea}
columns:
  above: {label: {es: "Consumo, más de", eu: "Kontsumoa, hau baino gehiago"}, unit: t/year}
  up-to: {label: {es: Hasta, eu: Gehienez}, unit: t/year}
  stack: {label: {es: Gases residuales, eu: Hondar-gasak}, unit: mg C/Nm3}
  drying: {label: {es: Gases del secado, eu: Lehorketako gasak}, unit: mg C/Nm3}
  fugitive: {label: {es: Emisión fugitiva, eu: Ihes-emisioa}, unit: "%", notes: [input]}
  total: {label: {es: Emisión total, eu: Guztizko emisioa}, unit: kg/m3}
rows:
  - group: {es: Recubrimiento de madera, eu: Zura estaltzea}
  - id: wood-coating-small
    label: {es: Consumo bajo, eu: Kontsumo txikia}
    keys: {activity: wood-coating}
    cells: {above: 15, up-to: 25, stack: {value: 100, notes: [confined]}, fugitive: 25}
  - id: wood-coating-large
    label: {es: Consumo alto, eu: Kontsumo handia}
    keys: {activity: wood-coating}
    cells: {above: 25, stack: {value: 75, notes: [two-limits]}, drying: {value: 50, notes: [two-limits]}, fugitive: 20}

  - group: {es: Impregnación de fibras de madera, eu: Zur-zuntzak inpregnatzea}
  - id: wood-impregnation
    label: {es: Tramo único, eu: Tarte bakarra}
    keys: {activity: wood-impregnation}
    notes: [total]
    cells: {above: 25, stack: {value: 100, notes: [creosote]}, fugitive: 45, total: 11}

  - group: {es: Recubrimiento con adhesivos, eu: Itsasgarriekin estaltzea}
  - id: adhesives-small
    label: {es: Consumo bajo, eu: Kontsumo txikia}
    keys: {activity: adhesives}
    cells: {above: 5, up-to: 15, stack: {value: 50, notes: [reuse]}, fugitive: 25}
  - id: adhesives-large
    label: {es: Consumo alto, eu: Kontsumo handia}
    keys: {activity: adhesives}
    cells: {above: 15, stack: {value: 50, notes: [reuse]}, fugitive: 20}
notes:
  input:
    es: Porcentaje del disolvente que entra, contando el reutilizado.
    eu: Sartzen den disolbatzailearen ehunekoa, berrerabilia barne.
  confined:
    es: Vale para lo que se recubre y se seca en un recinto confinado.
    eu: Esparru itxian estaltzen eta lehortzen denari dagokio.
  two-limits:
    es: La guía da los dos valores en una celda. El menor es para el secado, y el mayor para aplicar el recubrimiento.
    eu: Gidak gelaxka berean ematen ditu bi balioak. Txikiena lehortzeari dagokio, eta handiena estaldura emateari.
  total:
    es: La impregnación de madera tiene también un límite de emisión total por metro cúbico, que el plan no comprueba. Compáralo con E dividido entre la madera tratada.
    eu: Zura inpregnatzeak guztizko emisioaren muga bat ere badu, metro kubikoko, eta planak ez du muga hori egiaztatzen. Zatitu E tratatutako zuraren bolumenaz, eta alderatu emaitza muga horrekin.
    warn: true
  creosote:
    es: No rige si se impregna con creosota.
    eu: Ez da aplikatzen kreosotaz inpregnatzen bada.
  reuse:
    es: Sube a 150 con técnicas que dejan reutilizar el disolvente recuperado.
    eu: Berreskuratutako disolbatzailea berrerabiltzeko teknikak erabiltzen badira, muga 150 da.
  numbers:
    es: Son las actividades 10, 12 y 16 del anexo II A del Real Decreto 117/2003. La guía no da valores distintos para instalaciones nuevas y existentes.
    eu: 117/2003 Errege Dekretuaren II A eranskineko 10., 12. eta 16. jarduerak dira. Gidak ez du balio desberdinik ematen instalazio berrientzat eta lehendik daudenentzat.
