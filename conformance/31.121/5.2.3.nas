case 31.121 5.2.3 The access classes of EF ACC decide on access in NB-IoT

# `x` is the ordinary class. The special one counts in the PLMN `valid`, and not in `invalid`.
variant class-0 kind=ordinary acc=0001 x=0
variant class-1 kind=ordinary acc=0002 x=1
variant class-2 kind=ordinary acc=0004 x=2
variant class-3 kind=ordinary acc=0008 x=3
variant class-4 kind=ordinary acc=0010 x=4
variant class-5 kind=ordinary acc=0020 x=5
variant class-6 kind=ordinary acc=0040 x=6
variant class-7 kind=ordinary acc=0080 x=7
variant class-8 kind=ordinary acc=0100 x=8
variant class-9 kind=ordinary acc=0200 x=9
variant class-11 kind=special acc=0804 x=2 class=11 others=12..15 valid=246-081 invalid=246-082
variant class-12 kind=special acc=1020 x=5 class=12 others=11,13..15 valid=246-082 invalid=244-001
variant class-13 kind=special acc=2010 x=4 class=13 others=11..12,14..15 valid=246-082 invalid=244-001
variant class-14 kind=special acc=4200 x=9 class=14 others=11..13,15 valid=246-082 invalid=244-001
variant class-15 kind=special acc=8001 x=0 class=15 others=11..14 valid=246-081 invalid=246-082

# One row of table 5-3.
define row
    param plmn barred attaches digit=7
    param attaches in yes no
    use default-uicc ef-acc=$acc ef-imsi="06 21 64 80 31 ${digit}5 f9 ff ff"
    cell A nb-iot tai=$plmn:1 barred=$barred serving
    power on
    if $attaches=yes
        expect ATTACH-REQUEST
    else
        silence
        check eps-waiting=attach,barred
    end
end

if $kind=ordinary
a:  use row plmn=246-081 barred=$x attaches=no
b:  use row plmn=246-081 barred=none attaches=yes
else
# Test (c) has this row for categories a and b. Away from home, both bar the same classes.
c:  use row plmn=$invalid barred=$x,$class attaches=no digit=$x
d:  use row plmn=$valid barred=$x,$class attaches=no
e:  use row plmn=$valid barred=$x,$others attaches=yes
end
