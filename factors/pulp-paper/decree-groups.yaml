title: {es: Grupos del sector en el Decreto 833/1975, eu: Sektorearen taldeak 833/1975 Dekretuan}
source: {section: {es: anexo I, eu: I. eranskina}, table: "6"}
heading: {es: Actividad, eu: Jarduera}
columns:
  group: {type: text, label: {es: Grupo, eu: Taldea}}
  code: {type: text, label: {es: Epígrafe, eu: Epigrafea}}
rows:
  - id: pulp
    label: {es: Fabricar celulosa y pasta de papel, eu: Zelulosa eta paper-orea fabrikatzea}
    cells: {group: A, code: 1.6.22}
  - id: large-heat-generators
    label: {es: Generadores de calor de más de 2.000 termias por hora, eu: Orduko 2.000 termia baino gehiagoko bero-sorgailuak}
    notes: [basque-edition]
    cells: {group: B, code: 2.1.2}
  - id: small-heat-generators
    label: {es: Generadores de calor de hasta 2.000 termias por hora, eu: Orduko 2.000 termia arteko bero-sorgailuak}
    cells: {group: C, code: 3.1.1}
corrections:
  basque-edition:
    status: confirmed
    printed: 2.000 therm-eko bero-potentzia
    text:
      es: La edición en euskera omite «más de» y «por hora», y escribe «therm» por termia. Se sigue la edición en castellano.
      eu: Euskarazko edizioak ez ditu «baino gehiago» eta «orduko» jartzen, eta «therm» idazten du termiaren ordez. Gaztelaniazko edizioari jarraitu zaio.
