"Fundición de aluminio (ejemplo inventado)": "Aluminio-galdategia (adibide asmatua)"
"Fusión: gas natural": "Urtzea: gas naturala"
"Fusión: partículas medidas": "Urtzea: neurtutako partikulak"
"Fusión: NOx medidos": "Urtzea: neurtutako NOx"
"Fusión: CO medido": "Urtzea: neurtutako CO"
"Fusión: HCl medido": "Urtzea: neurtutako HCl"
"Fusión: HF medido": "Urtzea: neurtutako HF"
"Fusión: metales del polvo": "Urtzea: hautseko metalak"
"Fusión: dioxinas": "Urtzea: dioxinak"
"Fusión: COVNM de la carga": "Urtzea: kargako NMVOC"
"Moldeo: resina": "Moldaketa: erretxina"
"Colada": "Galdaketa"
"Pintura de moldes y machos": "Moldeak eta arrak pintatzea"
"Granallado": "Granailatzea"
"Tratamiento térmico: gas natural": "Tratamendu termikoa: gas naturala"
Horno de fusión: Urtze-labea
EPA 5: EPA 5
DIN 33962: DIN 33962
UNE-EN 1911: UNE-EN 1911
EPA 13B: EPA 13B
Moldeo: Moldaketa
Pintura: Pintura
Tratamiento térmico: Tratamendu termikoa
