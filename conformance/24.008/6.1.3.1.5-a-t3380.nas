case 24.008 6.1.3.1.5 a An unanswered activation is repeated four times

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=1
repeat 4
    expect ACTIVATE-PDP-CONTEXT-REQUEST after 30s ti-value=1 requested-nsapi=6 apn=ims
end
observe refused connect no-answer after 30s
silence 5min
