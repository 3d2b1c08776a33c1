"""Drive the importer that stands beside a calculator in a page."""


def importer_of(visitor, address, calculator_id, lang="es"):
    visitor.open(address, lang)
    calculator = visitor.calculator(calculator_id)
    calculator.locator(".importer > summary").click()
    return calculator, calculator.locator(".importer")


def paste(visitor, importer, text):
    visitor.context.grant_permissions(["clipboard-read", "clipboard-write"])
    importer.locator(".import-sources textarea").focus()
    visitor.page.evaluate("text => navigator.clipboard.writeText(text)", text)
    visitor.page.keyboard.press("ControlOrMeta+v")


def open_files(importer, contents):
    importer.locator("[type=file]").set_input_files(
        [{"name": name, "mimeType": "application/octet-stream", "buffer": data} for name, data in contents.items()]
    )


def open_file(importer, name, content):
    open_files(importer, {name: content})


def option(importer, key):
    return importer.locator(f'[data-option="{key}"]')
