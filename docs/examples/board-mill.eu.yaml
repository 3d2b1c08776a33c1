"Fábrica de cartón": "Kartoi-fabrika"
"Caldera: combustible": "Galdara: erregaia"
"Caldera: NOx medido": "Galdara: neurtutako NOx"
"Caldera: CO medido": "Galdara: neurtutako CO"
Caldera: Galdara
Muestreo del ejemplo de la guía, que no cita su norma: Gidako adibideko laginketa; gidak ez du araua aipatzen
