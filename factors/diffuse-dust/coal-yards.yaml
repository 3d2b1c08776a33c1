title: {es: Parques de carbón, eu: Ikatz-parkeak}
source: {section: "6", table: "9"}
heading: {es: Almacenamiento de carbón, eu: Ikatza biltegiratzea}
abatement: true
activities:
  area: {unit: ha, label: {es: Superficie del parque, eu: Parkearen azalera}}
  coal: {unit: t, label: {es: Carbón, eu: Ikatza}}
columns:
  PM10: {}
rows:
  - {id: by-area, label: {es: Por superficie, eu: Azaleraren arabera}, cells: {PM10: {value: 4.1, unit: t/ha/year}}}
  - {id: by-mass, label: {es: Por tonelada, eu: Tonako}, cells: {PM10: {value: 3, unit: g/t}}}
notes:
  two-bases:
    warn: true
    es: La guía pone los dos factores del carbón bajo «almacenamiento», sin decir si se suman. En sus tablas 10 y 11, el de superficie es del acopio y el de toneladas, del manejo.
    eu: Gidak «biltegiratzea» izenburupean jartzen ditu ikatzaren bi faktoreak, batzen diren esan gabe. 10. eta 11. tauletan, azalerakoa pilari dagokio, eta tonakoa, maneiuari.
