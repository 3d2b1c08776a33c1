title: {es: Calendario de los primeros años de E-PRTR, eu: E-PRTRren lehen urteetako egutegia}
source: {section: "2.3"}
heading: {es: Año de los datos, eu: Datuen urtea}
columns:
  states: {type: text, label: {es: Envío de los Estados, eu: Estatuen bidalketa}}
  register: {type: text, label: {es: La Comisión los incorpora, eu: Batzordeak datuak sartzea}}
  review: {type: text, label: {es: Revisión de la Comisión, eu: Batzordearen berrikuspena}}
rows:
  - {id: "2007", label: "2007", cells: {states: {es: 30/06/2009, eu: 2009/06/30}, register: {es: 30/09/2009, eu: 2009/09/30}, review: {es: 31/10/2011, eu: 2011/10/31}}}
  - {id: "2008", label: "2008", cells: {states: {es: 31/03/2010, eu: 2010/03/31}, register: {es: 30/04/2010, eu: 2010/04/30}}}
  - {id: "2009", label: "2009", cells: {states: {es: 31/03/2011, eu: 2011/03/31}, register: {es: 30/04/2011, eu: 2011/04/30}}}
  - {id: "2010", label: "2010", cells: {states: {es: 31/03/2012, eu: 2012/03/31}, register: {es: 30/04/2012, eu: 2012/04/30}, review: {es: 31/10/2014, eu: 2014/10/31}}}
  - {id: "2011", label: "2011", cells: {states: {es: 31/03/2013, eu: 2013/03/31}, register: {es: 30/04/2013, eu: 2013/04/30}}}
  - {id: "2012", label: "2012", cells: {states: {es: 31/03/2014, eu: 2014/03/31}, register: {es: 30/04/2014, eu: 2014/04/30}}}
notes:
  operators:
    es: En todos los años, el plazo de los titulares lo fija cada Estado.
    eu: Urte guztietan, estatu bakoitzak finkatzen du titularren epea.
