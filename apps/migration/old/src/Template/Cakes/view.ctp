<h1><?= h($cake['name']) ?></h1>
<p><?= h($cake['text']) ?></p>
<form method="post" action="/cart/add">
    <input type="hidden" name="_csrfToken" value="<?= h($this->request->getParam('_csrfToken')) ?>">
    <input type="hidden" name="slug" value="<?= h($slug) ?>">
    <button>Add to the cart for €<?= h($cake['price']) ?></button>
</form>
