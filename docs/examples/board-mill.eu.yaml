"Fábrica de cartón": "Kartoi-fabrika"
"Caldera: combustible": "Galdara: erregaia"
"Caldera: NOx medido": "Galdara: neurtutako NOx"
"Caldera: CO medido": "Galdara: neurtutako CO"
