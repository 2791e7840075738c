case 31.121 5.2.1 The access classes of EF ACC decide which calls are made

# A special class comes with class 7. It counts in the PLMN `valid`, and not in `invalid`. `others`
# is every class but the one under test and 10, which stands for emergency calls.
variant no-uicc kind=none
variant class-0 kind=ordinary acc=0001 class=0 others=1..9,11..15
variant class-1 kind=ordinary acc=0002 class=1 others=0,2..9,11..15
variant class-2 kind=ordinary acc=0004 class=2 others=0..1,3..9,11..15
variant class-3 kind=ordinary acc=0008 class=3 others=0..2,4..9,11..15
variant class-4 kind=ordinary acc=0010 class=4 others=0..3,5..9,11..15
variant class-5 kind=ordinary acc=0020 class=5 others=0..4,6..9,11..15
variant class-6 kind=ordinary acc=0040 class=6 others=0..5,7..9,11..15
variant class-7 kind=ordinary acc=0080 class=7 others=0..6,8..9,11..15
variant class-8 kind=ordinary acc=0100 class=8 others=0..7,9,11..15
variant class-9 kind=ordinary acc=0200 class=9 others=0..8,11..15
variant class-11 kind=special acc=0880 class=11 others=0..9,12..15 valid=246-081 invalid=246-082
variant class-12 kind=special acc=1080 class=12 others=0..9,11,13..15 valid=246-082 invalid=244-001
variant class-13 kind=special acc=2080 class=13 others=0..9,11..12,14..15 valid=246-082 invalid=244-001
variant class-14 kind=special acc=4080 class=14 others=0..9,11..13,15 valid=246-082 invalid=244-001
variant class-15 kind=special acc=8080 class=15 others=0..9,11..14 valid=246-081 invalid=246-082
vary rat in utran geran

# One row of table 5-1.
define row
    param plmn barred normal emergency
    param normal in yes no
    param emergency in yes no
    if $kind=none
        power cut
        usim remove
    else
        use default-uicc ef-acc=$acc
    end
    cell A $rat lai=$plmn:1 att=no barred=$barred serving
    power on
    if expect LOCATION-UPDATING-REQUEST
        use cs-accept-update
        release
    end
    user open call
    if $normal=yes
        expect CM-SERVICE-REQUEST cm-service-type=mobile-originating-call
        release
    else
        observe refused open call
        silence
    end
    user open emergency-call
    if $emergency=yes
        expect CM-SERVICE-REQUEST cm-service-type=emergency-call
        release
    else
        observe refused open emergency-call
        silence
    end
end

ue mode=cs
if $kind=none
a:  use row plmn=234-001 barred=10 normal=no emergency=no
b:  use row plmn=234-001 barred=none normal=no emergency=yes
else if $kind=ordinary
c:  use row plmn=246-081 barred=$class,10 normal=no emergency=no
d:  use row plmn=246-081 barred=$class normal=no emergency=yes
# Departure: the row for class 7 has the IMSI 2406813579, a slip for that of the other rows.
e:  use row plmn=246-081 barred=$others normal=yes emergency=yes
else
f:  use row plmn=$invalid barred=0..10 normal=no emergency=no
    use row plmn=$invalid barred=0..9 normal=no emergency=yes
    use row plmn=$invalid barred=none normal=yes emergency=yes
g:  use row plmn=$valid barred=0..10,$class normal=no emergency=no
    use row plmn=$valid barred=0..9,$class normal=no emergency=yes
h:  use row plmn=$valid barred=$others normal=yes emergency=yes
    use row plmn=$valid barred=$others,10 normal=yes emergency=yes
end
