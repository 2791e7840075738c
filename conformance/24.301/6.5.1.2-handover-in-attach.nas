case 24.301 6.5.1.2 and 6.5.1.4.3 An attach is a handover until cause #54, or until one has succeeded

vary answer in accept reject

ue handover=yes
use attaching on A containing PDN-CONNECTIVITY-REQUEST request-type=handover
if $answer=reject
    use secure
    send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=54
else
    use accept-attach
    send DETACH-REQUEST detach-type=re-attach-required
    expect DETACH-ACCEPT
end
release
expect ATTACH-REQUEST within 10s containing PDN-CONNECTIVITY-REQUEST request-type=initial-request
