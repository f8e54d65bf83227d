import * as core from "@angular/core"
import { createAdapter } from "./adapter.ts"
import type { AutoAnimateConfig } from "./index.ts"

/** `<ul auto-animate [options]="…">`, or with `autoAnimate`. It is standalone. */
export class AutoAnimateDirective {
  private readonly adapter = createAdapter()
  private readonly host = core.inject<core.ElementRef<Element>>(core.ElementRef)

  set options(config: AutoAnimateConfig | undefined) {
    this.adapter.configure(config)
  }

  ngAfterViewInit(): void {
    this.adapter.attach(this.host.nativeElement)
  }

  ngOnDestroy(): void {
    this.adapter.attach()
  }

  // What Angular's compiler makes of `@Directive` in a published library. Written out, the package needs no
  // Angular to build, and an ahead-of-time build reads it as it reads any other library. The casts are
  // there because Angular's types leave out the version fields, which only its linker reads.
  static ɵfac: core.ɵɵFactoryDeclaration<AutoAnimateDirective, never> = core.ɵɵngDeclareFactory({
    minVersion: "12.0.0",
    version: "17.0.0",
    ngImport: core,
    type: AutoAnimateDirective,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  } as never) as never

  static ɵdir: core.ɵɵDirectiveDeclaration<
    AutoAnimateDirective,
    "[auto-animate], [autoAnimate]",
    never,
    { options: { alias: "options"; required: false } },
    Record<never, never>,
    never,
    never,
    true,
    never
  > = core.ɵɵngDeclareDirective({
    minVersion: "14.0.0",
    version: "17.0.0",
    ngImport: core,
    type: AutoAnimateDirective,
    isStandalone: true,
    selector: "[auto-animate], [autoAnimate]",
    inputs: { options: "options" },
  } as never) as never
}
