# The default UICC of TS 31.121 4.1, in a device with no power. Settings change the card.
param ...
power cut
usim new pin=2468
    ef-imsi="06 21 64 80 31 75 f9 ff ff"
    ef-ad="00 00 00 03"
    ef-ust="23 00 08 04 23"
    ef-acc="00 80"
    ef-loci="ffffffff 421680 0001 ff 00"
    ef-psloci="ffffffff ffffff 421680 0001 05 00"
    ef-keys="07 ffffffffffffffffffffffffffffffff ffffffffffffffffffffffffffffffff"
    ef-keysps="07 ffffffffffffffffffffffffffffffff ffffffffffffffffffffffffffffffff"
    ef-kc="ffffffffffffffff 07"
    ef-kcgprs="ffffffffffffffff 07"
    ef-fplmn="321400 322400 323400 324400 325400 326400"
    ef-plmnwact="4214808000 4214800080 4224808000 4224800080 4234008000 4244008000 4254008000 4264008000 4274008000 4284008000 4294008000 4204108000"
    ef-oplmnwact="5214008000 5214000080 5224008000 5234008000 5244008000 5254008000 5264008000 5274008000"
    ef-epsloci=absent ef-epsnsc=absent ef-nasconfig=absent $...
