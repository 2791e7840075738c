case 24.301 D.1 Extended access barring does not apply to classes 11 to 15, in NB-S1 mode either
vary coverage in normal narrowband
vary classes in 0 0,11

usim extended-access-barring=yes access-classes=$classes
cell A coverage=$coverage
cells A=serving
power on
if $classes=0
1  observe establishment granted eab
else
1  observe establishment granted
   observe no establishment granted eab
end
2  expect ATTACH-REQUEST on A
