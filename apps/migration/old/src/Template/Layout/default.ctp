<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>The cake shop</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/css/shop.css">
<script src="/js/shop.js" type="module"></script>
<header>
    <a href="/">The cake shop</a>
    <a href="/cart">Cart <output id="badge"></output></a>
</header>
<main><?= $this->fetch('content') ?></main>
<footer>PHP made this page. <output id="answered-by"></output></footer>
</html>
