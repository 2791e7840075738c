case 24.008 4.3.4 The MS detaches at switch-off, on losing its USIM and when asked, if ATT is on

variant switch-off
variant usim
variant user
vary att in yes no
use cs-idle att=$att
if switch-off
    power off
else if usim
    usim remove
else
    user detach
end
if $att=yes
    expect IMSI-DETACH-INDICATION establishment=detach mobile-identity=TMSI-1
    if usim|user
        observe release cs after 5s      # T3220
    end
end
silence
