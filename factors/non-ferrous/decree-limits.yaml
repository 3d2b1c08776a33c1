title: {es: Límites del Decreto 833/1975 para el aluminio y el cobre, eu: 833/1975 Dekretuaren mugak aluminiorako eta kobrerako}
source: {section: {es: anexo I, eu: I. eranskina}}
heading: {es: Emisión, eu: Emisioa}
columns:
  new: {label: {es: Instalaciones nuevas, eu: Instalazio berriak}}
  planned: {label: {es: Previsión para 1980, eu: 1980rako aurreikuspena}}
rows:
  - group: {es: 5.1 Aluminio de segunda fusión, eu: 5.1 Bigarren urtzeko aluminioa}
  - {id: aluminium-dust, label: {es: Partículas, eu: Partikulak}, cells: {new: 150, planned: 100}}
  - group: {es: 5.2 Cobre, eu: 5.2 Kobrea}
  - {id: copper-melting-dust, label: {es: Partículas de la fusión, eu: Urtze-prozesuko partikulak}, cells: {new: 300, planned: 150}}
  - {id: copper-refining-dust, label: {es: Partículas del refino, eu: Fintze-prozesuko partikulak}, cells: {new: 500, planned: 300}}
  - {id: copper-hydrometallurgy-dust, label: {es: Partículas de la hidrometalurgia, eu: Hidrometalurgiako partikulak}, cells: {new: 500, planned: 300}}
  - {id: copper-so2, label: SO₂, cells: {new: 2850, planned: 1500}}
  - {id: copper-hcl, label: HCl, cells: {new: 300, planned: 300}}
  - group: {es: 5.4 Aluminio de segunda fusión, eu: 5.4 Bigarren urtzeko aluminioa}
  - {id: heading-5.4-dust, label: {es: Partículas, eu: Partikulak}, notes: [repeated], cells: {new: 200, planned: 50}}
notes:
  no-unit:
    es: La guía no da la unidad de estas filas. Los demás límites en masa del decreto los da en mg/Nm³.
    eu: Gidak ez du errenkada hauen unitatea ematen. Dekretuaren gainerako masa-mugak mg/Nm³-tan ematen ditu.
corrections:
  repeated:
    status: doubtful
    printed: {es: 5.4 Aluminio de 2.ª fusión, eu: 5.4 Bigarren urtzeko aluminioa}
    text:
      es: El epígrafe 5.4 repite el título del 5.1 con otros límites, así que puede referirse a otro metal. Compruébalo en el Decreto 833/1975 antes de usarlo.
      eu: 5.4 epigrafeak 5.1 epigrafearen izenburua errepikatzen du, beste muga batzuekin; beraz, beste metal bati buruzkoa izan daiteke. Egiaztatu 833/1975 Dekretuan, erabili aurretik.
