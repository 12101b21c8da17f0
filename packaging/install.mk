# The tree that users get, laid out under $(STAGE).

STAGE := $(OUT)/stage

$(STAGE).done: $(OUT)/nagshim/sealed.a $(OUT)/nagshim64/sealed.a scripts/stage.sh $(wildcard packaging/*)
	scripts/stage.sh $(OUT) $(STAGE) $(SOVERSION)
	@touch $@
