case 31.102 4.2.8 A file is not used if its service is off, or if it is missing
variant in-service services=none file=4214804000 cell=W
variant out-of-service services=42 file=4214804000 cell=V
variant missing services=none file=absent cell=V

usim ef-oplmnwact=$file without-services=$services
cell V eutran plmn=244-082 high-quality=yes serving
cell W eutran plmn=244-081 high-quality=no suitable
power on
1  expect ATTACH-REQUEST on $cell
