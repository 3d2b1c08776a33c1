title: {es: Coeficientes del CO₂ de un cubilote, eu: Kubilote baten CO₂-aren koefizienteak}
source: {section: "2.3"}
heading: {es: Coeficiente, eu: Koefizientea}
columns:
  value: {label: {es: Valor, eu: Balioa}}
rows:
  - group: {es: CO₂ por tonelada cargada, eu: CO₂-a kargatutako tonako}
  - {id: limestone, label: {es: Caliza (CaCO₃), eu: Kareharria (CaCO₃)}, unit: t/t, cells: {value: {value: 0.44, notes: [ratio]}}}
  - {id: coke, label: {es: Coque, eu: Kokea}, unit: t/t, cells: {value: 2.63}}
  - {id: coal, label: {es: Carbón, eu: Ikatza}, unit: t/t, cells: {value: 2.43}}
  - group: {es: Parte que sale como CO₂, eu: CO₂ gisa irteten den zatia}
  - {id: afterburner, label: {es: Con postcombustión, eu: Errekuntza osagarriarekin}, unit: "%", cells: {value: {value: 100, notes: [complete]}}}
  - {id: no-afterburner, label: {es: Sin postcombustión, eu: Errekuntza osagarririk gabe}, unit: "%", cells: {value: 85}}
notes:
  ratio:
    es: La guía lo escribe 44/100, las masas molares del CO₂ y del carbonato.
    eu: Gidak 44/100 idazten du; CO₂-aren eta karbonatoaren masa molarrak dira.
  complete:
    es: Es una aproximación. Tras la postcombustión queda tan poco CO que todo el carbono se cuenta como CO₂.
    eu: Hurbilketa bat da. Errekuntza osagarriaren ondoren oso CO gutxi geratzen denez, karbono guztia CO₂ gisa zenbatzen da.
