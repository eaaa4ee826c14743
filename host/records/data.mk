# The torso's triangles come with map3d (MIT licence), not with the challenge.
TORSO_URL ?= https://raw.githubusercontent.com/SCIInstitute/map3d/451243a658e6723b990c7a570abe6d38cb2ded09/geom/torso/daltorso.fac
TORSO := $(HOLTER_DATA)/challenge2007/daltorso.fac
# challenge-2015 comes last, because need-training takes it as the sign that the sets are there.
TRAINING_SETS := vfdb svdb qtdb ludb challenge-2017 ptbxl challenge-2015
# Hard cases from the training sets, which the regression tests read.
FAULTS := $(addprefix challenge-2015/,a142s a443l a776s b379l t193l v133l) svdb/865 vfdb/611

.PHONY: data

## Fetches what `make evaluate` and `make models` read, into HOLTER_DATA and HOLTER_TRAINING.
data: host
	@mkdir -p "$(HOLTER_DATA)"
	@test ! "$(HOLTER_DATA)" -ef "$(HOLTER_TRAINING)" || { echo "HOLTER_DATA and HOLTER_TRAINING" \
		"must be different folders." >&2; exit 1; }
	@awk '!/^#/ { for (i = 2; i <= NF; i++) print $$1 "/" $$i }' host/records/data.txt \
		| xargs $(HOLTER) fetch --fail-fast --cache "$(HOLTER_DATA)" >/dev/null
	@command -v curl >/dev/null || $(NEED) curl
	@test -f "$(TORSO)" || { curl -fsSL -o "$(TORSO).part" "$(TORSO_URL)" && mv "$(TORSO).part" "$(TORSO)"; }
	@$(HOLTER) fetch --fail-fast --training --cache "$(HOLTER_TRAINING)" $(TRAINING_SETS) >/dev/null
	@mkdir -p "$(HOLTER_DATA)/faults"
	@for file in $(foreach record,$(FAULTS),$(addprefix $(record).,dat mat atr hea)); do \
		from="$(HOLTER_TRAINING)/$$file" to="$(HOLTER_DATA)/faults/$${file#*/}"; \
		test ! -f "$$from" || cmp -s "$$from" "$$to" \
			|| { cp "$$from" "$$to.part" && mv "$$to.part" "$$to"; } || exit 1; \
	done
	@echo "The records are in $(HOLTER_DATA) and $(HOLTER_TRAINING)."
