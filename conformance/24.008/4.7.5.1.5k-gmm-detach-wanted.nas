case 24.008 4.7.5.1.5 k Switch-off aborts the update, and any other detach waits for it

variant user
variant switch-off
use gmm-cells
use gmm-updating
if user
    user detach
    use gmm-accept-update
    expect DETACH-REQUEST detach-type=gprs-detach
else
    power off
    expect DETACH-REQUEST detach-type=gprs-detach,power-off
end
