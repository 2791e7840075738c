case 31.121 5.2.2 The access classes of EF ACC decide on signalling and data in LTE

# A special class comes with class 7. It counts in the PLMN `valid`, and not in `invalid`. A barring
# factor of p00 bars classes 0 to 9.
variant class-0 kind=ordinary acc=0001
variant class-1 kind=ordinary acc=0002
variant class-2 kind=ordinary acc=0004
variant class-3 kind=ordinary acc=0008
variant class-4 kind=ordinary acc=0010
variant class-5 kind=ordinary acc=0020
variant class-6 kind=ordinary acc=0040
variant class-7 kind=ordinary acc=0080
variant class-8 kind=ordinary acc=0100
variant class-9 kind=ordinary acc=0200
variant class-11 kind=special acc=0880 class=11 others=0..9,12..15 valid=246-081 invalid=246-082
variant class-12 kind=special acc=1080 class=12 others=0..9,11,13..15 valid=246-082 invalid=244-001
variant class-13 kind=special acc=2080 class=13 others=0..9,11..12,14..15 valid=246-082 invalid=244-001
variant class-14 kind=special acc=4080 class=14 others=0..9,11..13,15 valid=246-082 invalid=244-001
variant class-15 kind=special acc=8080 class=15 others=0..9,11..14 valid=246-081 invalid=246-082

# A row of table 5-2 that bars signalling.
define no-attach
    param plmn barred
    use default-uicc ef-acc=$acc
    cell A eutran tai=$plmn:1 barred-ps=$barred serving
    power on
    silence
    check eps-waiting=attach,barred
end

# A row that bars only data. `cause` is that of the second connection, or `barred`.
define second-bearer
    param plmn barred cause
    use default-uicc ef-acc=$acc
    cell A eutran tai=$plmn:1 barred-data=$barred serving
    power on
    expect ATTACH-REQUEST
    use accept-attach
    release
    user connect second
    if $cause=barred
        observe establishment refused originating-calls
        silence
    else
        expect SERVICE-REQUEST establishment=$cause
        bearers
        expect PDN-CONNECTIVITY-REQUEST apn=second
    end
end

if $kind=ordinary
a:  use second-bearer plmn=246-081 barred=0..9 cause=barred
b:  use second-bearer plmn=246-081 barred=none cause=mo-data
else
c:  use second-bearer plmn=$invalid barred=0..9 cause=barred
    use second-bearer plmn=$invalid barred=0..9,$class cause=barred
    use no-attach plmn=$invalid barred=0..9,$class
d:  use second-bearer plmn=$valid barred=0..9,$class cause=barred
    use no-attach plmn=$valid barred=0..9,$class
e:  use second-bearer plmn=$valid barred=$others cause=high-priority-access
end
